using FemSeismic.Numerics;

namespace FemSeismic.Engine;

/// <param name="Factors">Positive, lowest first.</param>
/// <param name="Shapes">Nodal vectors whose largest translation is 1.</param>
internal sealed record BucklingModes(double[] Factors, double[][] Shapes);

/// <summary>
/// Elastic flexural buckling, (K + λ·KG)·φ = 0. Members are divided until the factors no longer depend on how they were typed.
/// </summary>
internal static class LinearBuckling
{
    private const double WaveAngle = 0.6;

    // Axial forces this far below the loads are round-off.
    private const double RoundOff = 1e-10;

    public static BucklingModes Solve(ElasticSolver elastic, Loading loading, int count, CancellationToken cancellation = default)
    {
        // A compressed member between held nodes has modes of its own only once it has nodes inside.
        Mesh mesh = elastic.Structure.Mesh;
        AxialForce[] axial = AxialForces(elastic, loading);
        bool[] isCompressed = new bool[mesh.Model.Members.Count];
        for (int b = 0; b < axial.Length; b++) isCompressed[mesh.Beams[b].MemberIndex] |= Math.Min(axial[b].Start, axial[b].End) < 0;
        int compressed = isCompressed.Count(member => member);
        if (compressed == 0 && !Array.Exists(MembraneForces(elastic, loading), IsCompressed)) return new([], []);
        mesh = new(mesh.Model, [.. isCompressed.Select(member => member ? 2 + count / compressed : 1)]);

        while (true)
        {
            var structure = new Structure(mesh, elastic.Structure.Solver);
            var solver = new ElasticSolver(structure, cancellation);
            axial = AxialForces(solver, loading);
            SymmetricMatrix softening = GeometricStiffness.Of(structure,
                [.. axial.Select(force => new AxialForce(-force.Start, -force.End))],
                Array.ConvertAll(MembraneForces(solver, loading), force => -force));
            Eigenpairs pairs = Eigensolver.Lowest(
                structure.Stiffness, softening, structure.Symbolic, solver.Factor, count, structure.Solver.Threads, cancellation);
            double[] factors = [.. pairs.Values.Take(count)];
            if (factors.Length > 0 && GeometricStiffness.Refine(mesh, axial, factors[^1], WaveAngle) is { } finer) mesh = finer;
            else return new(factors, [.. pairs.Vectors.Take(count).Select(vector => Normalised(structure.Map.Expand(vector)))]);
        }
    }

    private static AxialForce[] AxialForces(ElasticSolver solver, Loading loading)
    {
        double[] ends = solver.Solve(loading).Forces().BeamEnds;
        double negligible = RoundOff * Vectors.LargestMagnitude(ends);
        double Cleaned(double force) => Math.Abs(force) > negligible ? force : 0;
        return [.. ends.Chunk(BeamSpan.Size)
            .Select(forces => AxialForce.Of(forces))
            .Select(force => new AxialForce(Cleaned(force.Start), Cleaned(force.End)))];
    }

    // Clear of the round-off that bending alone leaves.
    private static Vec3[] MembraneForces(ElasticSolver solver, Loading loading)
    {
        if (solver.Structure.Mesh.Shells.Count == 0) return [];
        StaticState state = solver.Solve(loading);
        double load = Vectors.LargestMagnitude(state.Loads.Equivalent());
        return [.. state.MembraneForces().Zip(solver.Structure.Mesh.Shells,
            (force, shell) => force.Length * Math.Sqrt(shell.Outline.Area) > 1e3 * RoundOff * load ? force : default)];
    }

    private static bool IsCompressed(Vec3 force) =>
        (force.X + force.Y) / 2 - double.Hypot((force.X - force.Y) / 2, force.Z) < -1e-7 * force.Length;

    private static double[] Normalised(double[] shape)
    {
        double largest = shape.Where((_, f) => f % 6 < 3).MaxBy(Math.Abs);
        return Vectors.Scaled(1 / (largest != 0 ? largest : shape.MaxBy(Math.Abs)), shape);
    }
}
