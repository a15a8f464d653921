using FemSeismic.Numerics;

namespace FemSeismic.Engine.Tests;

/// <summary>Small models for the tests. The section is 0.30 × 0.50 m, with E = 30 GPa and G = 12.5 GPa.</summary>
internal static class Frames
{
    public const double EA = 4.5e6, EIy = 93_750, EIz = 33_750, GJ = 35_000, GAv = 1_562_500;
    public const int N = 0, Vy = 1, Vz = 2, T = 3, My = 4, Mz = 5;

    public static BeamRigidity Euler { get; } = new(EA, GJ, EIy, EIz);

    public static BeamRigidity Timoshenko { get; } = Euler with { ShearY = GAv, ShearZ = GAv };

    public static FreedomSet Fixed => FreedomSet.All;

    public static FreedomSet Pinned => FreedomSet.Translations;

    public static Vec6 Force(double x = 0, double y = 0, double z = 0) => new(new(x, y, z), default);

    public static ModelNode Node(double x, double z, FreedomSet restraints = default) =>
        new(FormattableString.Invariant($"({x}, {z})"), new(x, 0, z), restraints);

    public static FrameMember Member(IReadOnlyList<ModelNode> nodes, int start, int end, BeamRigidity? rigidity = null)
    {
        Vec3 axis = nodes[end].Position - nodes[start].Position;
        return new(FormattableString.Invariant($"m{start}-{end}"), start, end, LocalAxes.Along(axis), axis.Length, rigidity ?? Euler);
    }

    /// <summary>A plane model whose members join the nodes one after the other.</summary>
    public static Model Chain(BeamRigidity rigidity, params ModelNode[] nodes) => new()
    {
        IsPlane = true,
        Nodes = nodes,
        Members = [.. Enumerable.Range(1, nodes.Length - 1).Select(n => Member(nodes, n - 1, n, rigidity))],
    };

    public static Model WithMembers(this Model model, Func<FrameMember, FrameMember> change) =>
        model with { Members = [.. model.Members.Select(change)] };

    public static SpreadLoad Uniform(Model model, int member, Vec3 local) => new(member, 0, model.Members[member].Length, local, local);

    public static ElasticSolver Solver(this Model model, int divisions = 1, SolverKind kind = SolverKind.Supernodal, int threads = 1) =>
        new(new Structure(new(model, [.. model.Members.Select(_ => divisions)]), new(kind, threads)),
            TestContext.Current.CancellationToken);

    public static Effects Solve(this Model model, Loading loading, int divisions = 1) =>
        Effects.Of(model.Solver(divisions).Solve(loading), StationPlan.For(model, loading));

    /// <summary>The first station at a distance along a member.</summary>
    public static int StationAt(this Effects effects, int member, double x) =>
        effects.Stations.Of(member).Index().First(station => Math.Abs(station.Item.X - x) < 1e-9).Index;

    /// <summary>Asserts that two vectors agree within a share of the largest expected value.</summary>
    public static void AssertClose(ReadOnlySpan<double> expected, ReadOnlySpan<double> actual, double tolerance = 1e-9)
    {
        Assert.Equal(expected.Length, actual.Length);
        double allowed = tolerance * Vectors.LargestMagnitude(expected);
        for (int i = 0; i < expected.Length; i++) Assert.Equal(expected[i], actual[i], allowed);
    }

    public static double[] ToArray(this Vec6 value) => [.. Enumerable.Range(0, 6).Select(freedom => value[freedom])];
}
