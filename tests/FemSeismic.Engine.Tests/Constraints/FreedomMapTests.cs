using static FemSeismic.Engine.Tests.Frames;

namespace FemSeismic.Engine.Tests;

// Expected values: statics by hand.
public class FreedomMapTests
{
    private static NodeConstraint Tie(int leader, int follower) => new("tie", [leader, follower], FreedomSet.Of(0), IsRigid: false);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_long_closed_chain_of_ties_leaves_one_unknown(bool isReversed)
    {
        const int Count = 20_000;
        IEnumerable<NodeConstraint> ties = Enumerable.Range(0, Count).Select(n => Tie(n, (n + 1) % Count));
        var model = new Model
        {
            IsPlane = true,
            Nodes = [.. Enumerable.Range(0, Count).Select(n => Node(n, 0, FreedomSet.Of(2, 4)) with { Spring = Force(x: 1) })],
            Constraints = [.. isReversed ? ties.Reverse() : ties],
        };
        ElasticSolver solver = model.Solver();

        Assert.Equal(1, solver.Structure.Map.UnknownCount);
        Near.Relative(1, solver.Solve(new Loading { Nodal = [(77, Force(x: Count))] }).Displacements[0]);
    }

    [Fact]
    public void A_rigid_body_may_be_supported_at_the_nodes_that_follow()
    {
        var model = new Model
        {
            IsPlane = true,
            Nodes = [Node(1, 2), Node(0, 0, Pinned), Node(4, 0, FreedomSet.Of(2))],
            Constraints = [NodeConstraint.RigidBody("body", [0, 1, 2])],
        };
        Effects effects = model.Solve(new() { Nodal = [(0, Force(x: 10, z: -40))], Settlements = [(2, Force(z: -0.004))] });

        AssertClose([-10, 0, 25, 0, 0, 0], effects.Reaction(1).ToArray());
        Near.Relative(15, effects.Reaction(2)[2]);
        AssertClose([0.002, 0, -0.001, 0, 0.001, 0], effects.Displacement(0).ToArray());
    }

    [Fact]
    public void A_settlement_that_would_stretch_a_rigid_floor_is_refused()
    {
        NodeConstraint raft = NodeConstraint.Diaphragm("the raft", [0, 1]);
        Model model = Chain(Euler, Node(0, 0, Fixed), Node(5, 0, Fixed)) with { Constraints = [raft] };
        Assert.Contains("the raft",
            Assert.Throws<AnalysisException>(() => model.Solve(new() { Settlements = [(1, Force(x: 0.01))] })).Message);
    }

    // Closed form: 6EIδ/L² at both ends.
    [Fact]
    public void A_settlement_bends_a_built_in_beam()
    {
        Effects effects = Chain(Euler, Node(0, 0, Fixed), Node(5, 0, Fixed)).Solve(new() { Settlements = [(1, Force(z: -0.01))] });
        Near.Relative(-6 * EIy * 0.01 / 25, effects.EndForces(0, 0)[My]);
        Near.Relative(12 * EIy * 0.01 / 125, effects.Reaction(0)[2]);
    }

    [Fact]
    public void A_spring_gives_a_reaction_and_a_link_a_force()
    {
        FreedomSet slides = FreedomSet.Of(2, 4);
        var model = new Model
        {
            IsPlane = true,
            Nodes = [Node(0, 0, slides) with { Spring = Force(x: 500) }, Node(1, 0, slides)],
            Links = [new("link", 0, 1, Force(x: 1000))],
        };
        Effects effects = model.Solve(new() { Nodal = [(1, Force(x: 10))] });

        Near.Relative(0.03, effects.Displacement(1)[0]);
        Near.Relative(-10, effects.Reaction(0)[0]);
        Near.Relative(10, effects.LinkForces(0)[0]);
    }
}
