using FemSeismic.Numerics;
using static FemSeismic.Engine.Tests.Frames;

namespace FemSeismic.Engine.Tests;

public class StaticPropertiesTests
{
    public static TheoryData<int> Seeds => RandomFrames.Seeds;

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Reactions_balance_the_loads_in_force_and_in_moment(int seed)
    {
        var (model, loading) = Draw(seed);
        Effects effects = model.Solve(loading);

        Vec6 loads = default, reactions = default;
        foreach (var (node, load) in loading.Nodal) loads += load.LoadFrom(model.Nodes[node].Position);
        for (int n = 0; n < model.Nodes.Count; n++) reactions += effects.Reaction(n).LoadFrom(model.Nodes[n].Position);
        Vec6 AboutOrigin(int m, double x, Vec6 local) => model.Members[m].Axes.ToGlobal(local)
            .LoadFrom(model.Nodes[model.Members[m].Start].Position + model.Members[m].AtStart.Offset + x * model.Members[m].Axes.X);
        foreach (PointLoad load in loading.Points) loads += AboutOrigin(load.Member, load.At, load.Value);
        foreach (SpreadLoad load in loading.Spread)
        {
            // Simpson's rule, which is exact here.
            foreach (var (x, weight) in new[] { (load.From, 1), ((load.From + load.To) / 2, 4), (load.To, 1) })
                loads += AboutOrigin(load.Member, x, new(weight * (load.To - load.From) / 6 * load.At(x), default));
        }
        AssertClose(loads.ToArray(), (-reactions).ToArray());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Diagrams_end_on_the_end_forces(int seed)
    {
        var (model, loading) = Draw(seed);
        Effects effects = model.Solve(loading);
        for (int m = 0; m < model.Members.Count; m++)
        {
            double[] ends = [.. effects.EndForces(m, 0).ToArray(), .. effects.EndForces(m, 1).ToArray()];
            AssertClose(ends,
                [.. effects.StationForces(m, 0).ToArray(), .. effects.StationForces(m, effects.Stations.Of(m).Count - 1).ToArray()], 1e-8);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Dividing_the_members_changes_nothing(int seed)
    {
        var (model, loading) = Draw(seed);
        Effects whole = model.Solve(loading), divided = model.Solve(loading, divisions: 3);
        AssertClose(whole.Values, divided.Values, 1e-8);
        AssertClose(whole.Values.AsSpan(0, 6 * model.Nodes.Count), divided.Values.AsSpan(0, 6 * model.Nodes.Count), 1e-8);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Supports_that_settle_as_a_rigid_body_strain_nothing(int seed)
    {
        var random = new RandomFrames(seed);
        Model model = random.Model();
        var motion = new Vec6(random.Vector(0.01), random.Vector(0.001));
        Effects effects = model.Solve(
            new() { Settlements = [.. Enumerable.Range(0, 3).Select(n => (n, motion.MotionAt(model.Nodes[n].Position)))] });

        for (int n = 0; n < model.Nodes.Count; n++)
            AssertClose(motion.MotionAt(model.Nodes[n].Position).ToArray(), effects.Displacement(n).ToArray(), 1e-8);
        Assert.All(Enumerable.Range(0, 3), n => Assert.Equal(0, Vectors.LargestMagnitude(effects.Reaction(n).ToArray()), 1e-6));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Turning_the_whole_model_leaves_its_internal_forces(int seed)
    {
        var (model, loading) = Draw(seed);
        var turn = LocalAxes.Along(new RandomFrames(seed).Vector(1), roll: seed);
        MemberEnd Turned(MemberEnd end) => end with { Offset = turn.ToGlobal(end.Offset) };
        Model turned = model.WithMembers(member => member with
        {
            Axes = new(turn.ToGlobal(member.Axes.X), turn.ToGlobal(member.Axes.Y), turn.ToGlobal(member.Axes.Z)),
            AtStart = Turned(member.AtStart),
            AtEnd = Turned(member.AtEnd),
        });
        turned = turned with { Nodes = [.. model.Nodes.Select(node => node with { Position = turn.ToGlobal(node.Position) })] };

        Effects after = turned.Solve(loading with { Nodal = [.. loading.Nodal.Select(load => (load.Node, turn.ToGlobal(load.Value)))] });
        AssertClose(EndForces(model, model.Solve(loading)), EndForces(model, after), 1e-8);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Renumbering_the_nodes_leaves_the_internal_forces(int seed)
    {
        var (model, loading) = Draw(seed);
        int Moved(int node) => (7 * node + seed) % model.Nodes.Count;
        Model renumbered = model.WithMembers(member => member with { Start = Moved(member.Start), End = Moved(member.End) }) with
        {
            Nodes = [.. model.Nodes.Index().OrderBy(node => Moved(node.Index)).Select(node => node.Item)],
            Links = [.. model.Links.Select(link => link with { Start = Moved(link.Start), End = Moved(link.End) })],
            Constraints = [.. model.Constraints.Reverse().Select(body => body with { Nodes = [.. body.Nodes.Reverse().Select(Moved)] })],
        };

        Effects after = renumbered.Solve(loading with { Nodal = [.. loading.Nodal.Select(load => (Moved(load.Node), load.Value))] });
        AssertClose(EndForces(model, model.Solve(loading)), EndForces(model, after), 1e-8);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Solvers_agree_and_threads_change_no_bit(int seed)
    {
        var (model, loading) = Draw(seed);
        double[] alone = model.Solver(4).Solve(loading).Displacements;
        Assert.Equal(alone, model.Solver(4, threads: 4).Solve(loading).Displacements);
        AssertClose(alone, model.Solver(4, SolverKind.CSparse).Solve(loading).Displacements, 1e-8);
    }

    [Fact]
    public void Load_cases_solved_together_are_those_solved_apart()
    {
        var random = new RandomFrames(1);
        Model model = random.Model();
        Loading[] cases = [.. Enumerable.Range(0, 11).Select(_ => random.Loading(model))];
        ElasticSolver solver = model.Solver();

        StaticState[] together = solver.Solve([.. cases.Select(loading => AppliedLoads.Of(solver.Structure.Mesh, loading))]);
        Assert.All(cases.Zip(together), pair => AssertClose(solver.Solve(pair.First).Displacements, pair.Second.Displacements));
    }

    private static (Model, Loading) Draw(int seed)
    {
        var random = new RandomFrames(seed);
        Model model = random.Model();
        return (model, random.Loading(model));
    }

    private static double[] EndForces(Model model, Effects effects) =>
        [.. Enumerable.Range(0, 2 * model.Members.Count).SelectMany(end => effects.EndForces(end / 2, end % 2).ToArray())];
}
