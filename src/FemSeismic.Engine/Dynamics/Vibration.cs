using FemSeismic.Numerics;

namespace FemSeismic.Engine;

/// <param name="Eigenvalue">ω², in 1/s².</param>
/// <param name="Unknowns">The shape, scaled to a modal mass of 1 t.</param>
/// <param name="Participation">φᵀ·M·r along each axis; its square is the effective mass.</param>
internal sealed record VibrationMode(double Eigenvalue, double[] Unknowns, Vec3 Participation)
{
    public double Period => 2 * Math.PI / Math.Sqrt(Eigenvalue);

    public bool HasPeriodOf(VibrationMode other) => Math.Abs(Eigenvalue - other.Eigenvalue) <= 1e-8 * Eigenvalue;
}

/// <summary>The lowest modes of a structure, longest period first. A set of equal periods is never cut.</summary>
/// <param name="AreAll">The structure has no other mode.</param>
internal sealed record Vibration(MassField Mass, IReadOnlyList<VibrationMode> Modes, bool AreAll)
{
    /// <summary>At least <paramref name="count"/> modes, or all that exist.</summary>
    public static Vibration Solve(ElasticSolver elastic, MassField mass, int count, CancellationToken cancellation = default)
    {
        Structure structure = elastic.Structure;
        Eigenpairs pairs = Eigensolver.Lowest(
            structure.Stiffness, mass.Matrix, structure.Symbolic, elastic.Factor, count, structure.Solver.Threads, cancellation);
        VibrationMode[] modes =
            [.. pairs.Values.Zip(pairs.Vectors, (value, vector) => new VibrationMode(value, vector, mass.Participation(vector)))];
        for (int first = 0, end; first < modes.Length; first = end)
        {
            for (end = first + 1; end < modes.Length && modes[end].HasPeriodOf(modes[first]);) end++;
            Align(modes.AsSpan(first..end), mass.FreeMass);
        }
        return new(mass, [.. modes.Select(WithPositiveSense)], pairs.Exhausted);
    }

    /// <summary>A mode's effective mass over the free mass; 0 along an axis that has none.</summary>
    public double MassRatio(VibrationMode mode, int axis) =>
        Mass.FreeMass[axis] > 0 ? Math.Pow(mode.Participation[axis], 2) / Mass.FreeMass[axis] : 0;

    /// <summary>The state in which a mode is displaced by its own shape and loaded by its own inertia.</summary>
    public StaticState StateOf(VibrationMode mode)
    {
        double[] shape = Mass.Structure.Map.Expand(mode.Unknowns);
        return new(Mass.Structure, Mass.Inertia(Vectors.Scaled(mode.Eigenvalue, shape)), shape);
    }

    // Any mixture of modes of one period is a mode. Take the one that gives the first all the mass in X, the next the rest in Y, then Z.
    private static void Align(Span<VibrationMode> cluster, Vec3 freeMass)
    {
        for (int axis = 0, leader = 0; axis < 3 && leader < cluster.Length; axis++)
        {
            double negligible = 1e-7 * Math.Sqrt(freeMass[axis]);
            for (int other = leader + 1; other < cluster.Length; other++)
            {
                VibrationMode a = cluster[leader], b = cluster[other];
                double radius = double.Hypot(a.Participation[axis], b.Participation[axis]);
                if (radius <= negligible) continue;
                double cos = a.Participation[axis] / radius, sin = b.Participation[axis] / radius;
                (cluster[leader], cluster[other]) = (Mix(a, cos, b, sin), Mix(b, cos, a, -sin));
            }
            if (Math.Abs(cluster[leader].Participation[axis]) > negligible) leader++;
        }
    }

    private static VibrationMode Mix(VibrationMode a, double ofA, VibrationMode b, double ofB)
    {
        double[] unknowns = Vectors.Scaled(ofA, a.Unknowns);
        Vectors.AddScaled(unknowns, ofB, b.Unknowns);
        return new(a.Eigenvalue, unknowns, ofA * a.Participation + ofB * b.Participation);
    }

    private static VibrationMode WithPositiveSense(VibrationMode mode)
    {
        Vec3 participation = mode.Participation;
        double largest = new[] { participation.X, participation.Y, participation.Z }.MaxBy(Math.Abs);
        return largest >= 0 ? mode : new(mode.Eigenvalue, Vectors.Scaled(-1, mode.Unknowns), -participation);
    }
}
