using static FemSeismic.Engine.Tests.Frames;

namespace FemSeismic.Engine.Tests;

// Expected values: Timoshenko and Gere, Theory of Elastic Stability (1961). Every column is typed as one member.
public class StabilityTests
{
    private const double L = 6;
    private const double EulerLoad = Math.PI * Math.PI * EIy / (L * L);

    private static Loading UnitThrust => new() { Nodal = [(1, Force(z: -1))] };

    private static Model PinEnded(BeamRigidity rigidity) => Chain(rigidity, Node(0, 0, Pinned), Node(0, L, FreedomSet.Of(0)));

    private static Model Cantilever => Chain(Euler, Node(0, 0, Fixed), Node(0, L));

    [Fact]
    public void A_pin_ended_column_has_Eulers_loads() =>
        Assert.All(Factors(PinEnded(Euler), UnitThrust, 5).Index(),
            mode => Near.Relative(Math.Pow(mode.Index + 1, 2) * EulerLoad, mode.Item, 3e-4));

    [Fact]
    public void A_column_built_in_at_both_ends_buckles_though_its_nodes_cannot_move_sideways() =>
        Near.Relative(4 * EulerLoad, Factors(Chain(Euler, Node(0, 0, Fixed), Node(0, L, FreedomSet.Of(0, 4))), UnitThrust)[0], 3e-4);

    [Fact]
    public void A_released_end_counts_as_a_pin()
    {
        Model model = Chain(Euler, Node(0, 0, Fixed), Node(0, L, FreedomSet.Of(0, 4)))
            .WithMembers(member => member with { AtEnd = new() { Releases = FreedomSet.Of(My) } });
        Near.Relative(20.1907 * EIy / (L * L), Factors(model, UnitThrust)[0], 3e-4);
    }

    [Fact]
    public void In_space_the_weak_axis_buckles_first() =>
        Near.Relative(EulerLoad / 4 * EIz / EIy, Factors(Cantilever with { IsPlane = false }, UnitThrust)[0], 3e-4);

    [Fact]
    public void Shear_lowers_the_load_as_Engesser_found() =>
        Near.Relative(EulerLoad / (1 + EulerLoad / GAv), Factors(PinEnded(Timoshenko), UnitThrust)[0], 1e-3);

    [Fact]
    public void A_cantilever_buckles_under_its_own_weight_at_Greenhills_load() =>
        Near.Relative(7.8373 * EIy / (L * L * L), Factors(Cantilever, new() { Spread = [Uniform(Cantilever, 0, new(-1, 0, 0))] })[0], 3e-4);

    // A rigid top of length a on a flexible length ℓ buckles where kℓ·tan kℓ = ℓ/a; for a = ℓ the root is 0.860334.
    [Fact]
    public void A_rigid_end_tips_over_with_the_column() => Near.Relative(
        EIy * Math.Pow(0.860334 / 3, 2),
        Factors(Cantilever.WithMembers(member => member with { AtEnd = new() { RigidLength = 3 } }), UnitThrust)[0], 3e-4);

    [Fact]
    public void A_truss_on_a_spring_tips_at_k_times_its_length()
    {
        Model model = Chain(Euler, Node(0, 0, Pinned), Node(0, L) with { Spring = Force(x: 100) })
            .WithMembers(member => member with { IsTruss = true });
        Near.Relative(100 * L, Assert.Single(Factors(model, UnitThrust, 3)));
    }

    [Fact]
    public void Tension_and_pure_bending_buckle_nothing()
    {
        Assert.Empty(Factors(Cantilever, new() { Nodal = [(1, Force(z: 1))] }));
        Assert.Empty(Factors(Chain(Euler, Node(0, 0, Fixed), Node(3, 4)), new() { Nodal = [(1, Force(x: 4, z: -3))] }));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.5)]
    [InlineData(0.9)]
    public void A_beam_column_under_a_uniform_load_bows_by_the_secant_formula(double share)
    {
        const double W = 10;
        Model model = PinEnded(Euler);
        var loading = new Loading { Nodal = [(1, Force(z: -share * EulerLoad))], Spread = [Uniform(model, 0, new(0, 0, -W))] };
        var effects = Effects.Of(SecondOrder(model, loading), StationPlan.For(model, loading));

        double k = Math.PI * Math.Sqrt(share) / L;
        foreach (double x in new[] { 0.3 * L, 0.5 * L })
        {
            double moment = W / (k * k) * (Math.Cos(k * (x - L / 2)) / Math.Cos(k * L / 2) - 1);
            Near.Relative(moment, effects.StationForces(0, effects.StationAt(0, x))[My], 2e-4);
        }
    }

    [Fact]
    public void A_pushed_cantilever_balances_the_load_on_its_displaced_shape()
    {
        const double P = EulerLoad / 8, H = 10;
        var effects = Effects.Of(SecondOrder(Cantilever, new() { Nodal = [(1, Force(x: H, z: -P))] }), StationPlan.None(Cantilever));

        double k = Math.Sqrt(P / EIy), sway = H / P * (Math.Tan(k * L) / k - L);
        Near.Relative(sway, effects.Displacement(1)[0], 1e-5);
        Near.Relative(-(H * L + P * sway), effects.Reaction(0)[My], 1e-5);
    }

    [Fact]
    public void A_load_past_the_critical_one_is_refused() => Assert.Contains(
        "buckles",
        Assert.Throws<AnalysisException>(() => SecondOrder(PinEnded(Euler), new() { Nodal = [(1, Force(z: -1.01 * EulerLoad))] })).Message);

    private static double[] Factors(Model model, Loading loading, int count = 1) =>
        LinearBuckling.Solve(model.Solver(), loading, count, TestContext.Current.CancellationToken).Factors;

    private static StaticState SecondOrder(Model model, Loading loading) =>
        SecondOrderStatics.Solve(model.Solver(), loading, TestContext.Current.CancellationToken);
}
