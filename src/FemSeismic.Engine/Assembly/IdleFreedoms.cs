using FemSeismic.Numerics;

namespace FemSeismic.Engine;

/// <summary>
/// The directions in which a node can move or turn by itself and strain nothing, such as the rotations of a truss joint.
/// They need not lie along the axes. They are dropped, which is exact as long as they carry no load and no mass.
/// </summary>
internal sealed class IdleFreedoms
{
    // Stiffness this much below a node's other translations, or rotations, is round-off.
    private const double RoundOff = 1e-13;

    private readonly Mesh mesh;
    private readonly FreedomMap map;
    private readonly List<Term[]> directions = [];

    public IdleFreedoms(Mesh mesh, FreedomMap map, SymmetricMatrix stiffness, double[] magnitudes)
    {
        (this.mesh, this.map) = (mesh, map);
        for (int first = 0, end; first < map.UnknownCount; first = end)
        {
            for (end = first + 1; end < map.UnknownCount && map.FreedomOf(end) / 3 == map.FreedomOf(first) / 3;) end++;
            Search(stiffness, magnitudes, first, end - first);
        }
    }

    public int Count => directions.Count;

    /// <summary>The node of each idle direction, and the freedom nearest to it.</summary>
    public IEnumerable<(int Node, int Freedom)> Places => directions.Select(direction => Math.DivRem(map.FreedomOf(direction[0].Index), 6));

    public IEnumerable<ConstraintEquation> Equations => directions.Select(direction =>
        new ConstraintEquation("an idle freedom", [.. direction.Select(term => term with { Index = map.FreedomOf(term.Index) })]));

    /// <summary>A nodal vector that moves along every idle direction.</summary>
    public double[] Motion()
    {
        double[] unknowns = new double[map.UnknownCount];
        foreach (Term term in directions.SelectMany(direction => direction)) unknowns[term.Index] += term.Coefficient;
        return map.Expand(unknowns);
    }

    /// <param name="what">What the forces stand for: "a load" or "a mass".</param>
    /// <exception cref="AnalysisException">The forces act along an idle direction.</exception>
    public void RequireUnloaded(double[] nodalForces, string what)
    {
        if (Count == 0) return;
        double[] forces = map.Reduce(nodalForces);
        double negligible = 1e-10 * nodalForces.Max(Math.Abs);
        foreach (var (direction, place) in directions.Zip(Places))
        {
            if (Math.Abs(direction.Sum(term => term.Coefficient * forces[term.Index])) <= negligible) continue;
            throw new AnalysisException(
                $"The structure is a mechanism: nothing holds {mesh.NameOf(place.Node)} in {FreedomSet.Name(place.Freedom)}, "
                    + $"where it has {what}.",
                "Add a support or a member that holds it, or remove a release there.");
        }
    }

    // Symmetric elimination on the block of up to three unknowns, stiffest first. Rows that are left with nothing are idle.
    private void Search(SymmetricMatrix stiffness, double[] magnitudes, int first, int size)
    {
        Span<double> block = stackalloc double[9];
        Span<double> motions = [1, 0, 0, 0, 1, 0, 0, 0, 1];
        double scale = 0;
        for (int i = 0; i < size; i++)
        {
            scale = Math.Max(scale, magnitudes[first + i]);
            for (int j = 0; j <= i; j++) block[3 * i + j] = block[3 * j + i] = stiffness[first + i, first + j];
        }

        Span<bool> held = stackalloc bool[3];
        for (int step = 0; step < size; step++)
        {
            int pivot = -1;
            for (int i = 0; i < size; i++)
            {
                if (!held[i] && (pivot < 0 || block[4 * i] > block[4 * pivot])) pivot = i;
            }
            if (block[4 * pivot] <= RoundOff * scale) break;
            held[pivot] = true;
            for (int i = 0; i < size; i++)
            {
                if (held[i]) continue;
                double factor = block[3 * i + pivot] / block[4 * pivot];
                (Vec3.Read(block, 3 * i) - factor * Vec3.Read(block, 3 * pivot)).Write(block, 3 * i);
                (Vec3.Read(motions, 3 * i) - factor * Vec3.Read(motions, 3 * pivot)).Write(motions, 3 * i);
            }
        }

        for (int i = 0; i < size; i++)
        {
            if (!held[i]) directions.Add(Direction(Vec3.Read(motions, 3 * i), first, i));
        }
    }

    private static Term[] Direction(Vec3 motion, int first, int leading) =>
        [.. Enumerable.Range(leading, 3)
            .Select(i => new Term(first + i % 3, motion[i % 3]))
            .Where(term => Math.Abs(term.Coefficient) > RoundOff)];
}
