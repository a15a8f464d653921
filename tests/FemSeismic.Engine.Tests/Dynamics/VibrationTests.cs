using static FemSeismic.Engine.Tests.Frames;

namespace FemSeismic.Engine.Tests;

// Expected values: the closed forms for continuous beams, as in Chopra, Dynamics of Structures.
public class VibrationTests
{
    private const double L = 6, Mass = 2;

    private static Model Simple => Chain(Euler, Node(0, 0, Pinned), Node(L, 0, Pinned));

    private static double BeamEigenvalue(double root) => Math.Pow(root / L, 4) * EIy / Mass;

    [Fact]
    public void Consistent_masses_converge_from_above_on_the_beams_modes()
    {
        Vibration vibration = Solve(Simple, Spread(isConsistent: true), divisions: 16);
        Assert.InRange(vibration.Modes[0].Eigenvalue / BeamEigenvalue(Math.PI), 1, 1 + 1e-5);
        Assert.InRange(vibration.Modes[1].Eigenvalue / BeamEigenvalue(2 * Math.PI), 1, 1 + 1e-4);
        Near.Relative(8 / (Math.PI * Math.PI) * Mass * L, Math.Pow(vibration.Modes[0].Participation.Z, 2), 1e-5);
    }

    // The two-freedom problem of one cubic element has ω = 3.533·√(EI/mL⁴).
    [Fact]
    public void One_consistent_element_gives_the_textbook_cantilever() => Near.Relative(
        3.5327,
        Math.Sqrt(Solve(Chain(Euler, Node(0, 0, Fixed), Node(L, 0)), Spread(isConsistent: true)).Modes[0].Eigenvalue / BeamEigenvalue(1)),
        1e-4);

    [Fact]
    public void Lumping_follows_the_lever_rule()
    {
        var distribution = new MassDistribution(new double[12],
            [new(0, 0, L, 0, Mass), MemberMass.Point(0, L / 4, 8)], IsConsistent: false);
        AssertClose([8, 8, 8, 0, 0, 0, 6, 6, 6, 0, 0, 0], distribution.Lumped(Simple));
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(3, true)]
    [InlineData(4, true)]
    public void The_effective_masses_of_all_modes_add_up_to_the_free_mass(int seed, bool isConsistent)
    {
        Vibration vibration = OfRandomFrame(seed, isConsistent);
        Assert.True(vibration.AreAll);
        for (int axis = 0; axis < 3; axis++) Near.Relative(1, vibration.Modes.Sum(mode => vibration.MassRatio(mode, axis)), 1e-7);
    }

    [Theory]
    [InlineData(5, false)]
    [InlineData(6, true)]
    public void The_reactions_of_a_mode_balance_its_inertia(int seed, bool isConsistent)
    {
        Vibration vibration = OfRandomFrame(seed, isConsistent);
        foreach (VibrationMode mode in vibration.Modes.Take(4))
        {
            Vec3 reactions = Effects.Of(vibration.StateOf(mode), StationPlan.None(vibration.Mass.Structure.Model)).ReactionSum;
            Assert.Equal(0, (reactions + mode.Eigenvalue * mode.Participation).Length, 1e-6 * reactions.Length);
        }
    }

    [Fact]
    public void Modes_of_equal_period_are_turned_onto_the_axes()
    {
        Model model = Chain(Euler with { BendingZ = EIy }, Node(0, 0, Fixed), Node(0, 3)) with { IsPlane = false };
        model = model.WithMembers(member => member with { Axes = LocalAxes.Along(member.Axes.X, roll: 0.6) });
        Vibration vibration = Solve(model, new([0, 0, 0, 0, 0, 0, 10, 10, 0, 0, 0, 0], [], IsConsistent: false), count: 1);

        Near.Relative(1, vibration.MassRatio(vibration.Modes[0], 0));
        Near.Relative(1, vibration.MassRatio(vibration.Modes[1], 1));
    }

    // By hand: √(100² + 80² − 2·0.5·100·80), over more values than one block holds.
    [Fact]
    public void Cqc_keeps_the_signs_of_the_modal_values()
    {
        double[] peaks = ModalCombination.Cqc([[.. Enumerable.Repeat(50.0, 1300)], [.. Enumerable.Repeat(80.0, 1300)]],
            [2, -1], (_, _) => 0.5);
        Assert.All(peaks, peak => Near.Relative(Math.Sqrt(8400), peak));
    }

    private static MassDistribution Spread(bool isConsistent) => new(new double[12], [new(0, 0, L, Mass, Mass)], isConsistent);

    private static Vibration OfRandomFrame(int seed, bool isConsistent)
    {
        Model model = new RandomFrames(seed).Model();
        MemberMass[] masses = [.. model.Members.Select((member, m) => new MemberMass(m, 0, member.Length, 1, 1 + m % 3))];
        return Solve(model, new(new double[6 * model.Nodes.Count], masses, isConsistent), count: 100);
    }

    private static Vibration Solve(Model model, MassDistribution mass, int divisions = 1, int count = 2)
    {
        ElasticSolver solver = model.Solver(divisions);
        return Vibration.Solve(solver, new(solver.Structure, mass), count, TestContext.Current.CancellationToken);
    }
}
