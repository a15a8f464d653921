using static FemSeismic.Engine.Tests.Frames;

namespace FemSeismic.Engine.Tests;

public class MechanismTests
{
    // The beams' axial terms cancel on the floor's one unknown and leave only round-off, which must not pass for stiffness.
    [Fact]
    public void A_rigid_floor_on_pin_ended_columns_cannot_take_a_lateral_load()
    {
        ModelNode[] nodes = [Node(0, 0, Pinned), Node(0, 3), Node(3.7, 3), Node(8.9, 3), Node(8.9, 0, Pinned)];
        Model model = Chain(Timoshenko, nodes).WithMembers(member => member with { IsTruss = member.Axes.X.X == 0 }) with
        {
            Constraints = [NodeConstraint.Diaphragm("floor", [1, 2, 3])],
        };
        Assert.Contains("ux", Assert.Throws<AnalysisException>(() => model.Solve(new() { Nodal = [(2, Force(x: 1))] })).Message);
    }

    [Theory]
    [MemberData(nameof(RandomFrames.Seeds), MemberType = typeof(RandomFrames))]
    public void A_space_frame_on_two_pins_can_swing(int seed)
    {
        Model model = new RandomFrames(seed).Model();
        model = model with { Nodes = [.. model.Nodes.Select((node, n) => node with { Restraints = n < 2 ? Pinned : default })] };
        Assert.Contains("mechanism", Assert.Throws<AnalysisException>(() => model.Solver(divisions: 20)).Message);
    }

    // Closed form: PL³/3EI. The matrix is as ill-conditioned as a sound model gets.
    [Fact]
    public void A_cantilever_of_a_thousand_elements_is_no_mechanism_but_is_flagged()
    {
        ElasticSolver solver = Chain(Euler, Node(0, 0, Fixed), Node(0, 30)).Solver(divisions: 1000);
        Near.Relative(27_000 / (3 * EIy), solver.Solve(new Loading { Nodal = [(1, Force(x: 1))] }).Displacements[6], 1e-3);
        Assert.NotNull(solver.NearMechanism);
    }

    // Statics of a joint. It has no stiffness across the truss's plane, which lies along no axis, nor in any rotation.
    [Fact]
    public void Idle_freedoms_are_dropped_in_any_direction_and_refuse_a_load()
    {
        ModelNode[] nodes = [new("a", default, Pinned), new("b", new(3.2, 2.4, 0), Pinned), new("top", new(1.6, 1.2, 1.5))];
        Model model = new Model { Nodes = nodes, Members = [Member(nodes, 0, 2), Member(nodes, 1, 2)] }
            .WithMembers(member => member with { IsTruss = true });

        Effects effects = model.Solve(new() { Nodal = [(2, Force(8, 6, -30))] });
        Near.Relative(-25 + 6.25, effects.EndForces(0, 0)[N]);
        Assert.Equal(0, effects.Displacement(2).Linear.Dot(new(-0.6, 0.8, 0)), 1e-15);
        Assert.Contains("node top", Assert.Throws<AnalysisException>(() => model.Solve(new() { Nodal = [(2, Force(x: 1))] })).Message);
    }
}
