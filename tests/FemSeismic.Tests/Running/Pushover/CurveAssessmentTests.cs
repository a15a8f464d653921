namespace FemSeismic.Tests.Running.Pushover;

// Expected values: Circolare 2019 §C7.3.4.2 by hand, on curves that are bilinear already.
public class CurveAssessmentTests
{
    // F*y = 1000 kN, d*y = 10 mm and d*u = 40 mm; with m* = 400 t, T* = 0.397 s lies on the plateau.
    private const string Curve = "format: 1\n" + Rock + """
        analyses:
          n2:
            type: capacity_curve
            curve: {displacement: [0, 0.0125, 0.05], base_shear: [0, 1250, 1250]}
            gamma: 1.25
            mass: 400
            rules: frame
        """;

    private static string Hinged => Cantilever.With("section: R}", "section: R, hinges: {start: base}}") + Rock + """
        hinges: {base: {My: 150, rotation_limit: 0.02}}
        masses: {top: {ux: 20}}
        analyses:
          push: {type: pushover, direction: +X}

        """;

    [Theory]
    [InlineData("NTC2018", "+X", 0.75)]
    [InlineData("NTC2018", "-X", 0.75)]
    [InlineData("NTC2008", "+X", 1)]
    public void A_cantilever_is_its_own_equivalent_oscillator(string code, string direction, double shareAtSlv)
    {
        ProjectResults results = Yaml.Run(Hinged.With("+X", direction) + $"code: {code}");

        PushoverResult result = results.Of<PushoverResult>();
        const double Stiffness = 3 * StrongEI / 27, AtYield = 50 / Stiffness, Ultimate = AtYield + 3 * 0.02, Q = Plateau * 20 * G / 50;
        double period = Period(20, Stiffness), capacity = shareAtSlv * Ultimate;
        double zeta = (1 + (capacity / AtYield - 1) * period / TC) / Q;
        var (sdof, slv) = (result.Sdof!, result.LimitStates["SLV"]);
        Assert.Equal(PushoverStop.StrengthDrop, result.Stop);
        Series.Relative([1, 20, Stiffness, 50, Ultimate, period],
            [sdof.Gamma, sdof.Mass, sdof.Stiffness, sdof.YieldForce, sdof.UltimateDisplacement, sdof.Period], 1e-5);
        Series.Relative([Q, AtYield * (1 + (Q - 1) * TC / period), capacity, zeta, 0.25 * zeta],
            [slv.QStar, slv.Demand, slv.Capacity, slv.Zeta, slv.PgaCapacity], 1e-5);
        Assert.True(slv.Satisfied && results.CheckOf("SLV").Satisfied);
    }

    [Fact]
    public void A_capacity_that_comes_only_from_the_target_is_a_warning() => Assert.Contains(
        Yaml.Run(Hinged.With(", rotation_limit: 0.02", "")).Warnings, warning => warning.Cause.Contains("follow from that target"));

    // The top moves by (1 + the upper floor's share of the base shear)/1000 m for each kN.
    [Theory]
    [InlineData("uniform", 0.5)]
    [InlineData("triangular", 2 / 3.0)]
    [InlineData("modal", 0.618033988750)]
    [InlineData("[1, 3]", 0.75)]
    public void The_pattern_shares_the_shear_and_the_first_mode_gives_gamma_and_the_drift_caps_SLD(string pattern, double upperShare)
    {
        string model = $"{ShearFrame}{Rock}analyses:\n  push: {{type: pushover, pattern: {pattern}}}";

        PushoverResult result = Yaml.Run(model).Of<PushoverResult>();

        Series.Relative([0.04 * 6, 240 / (1 + upperShare)], [result.Curve.Displacement[^1], result.Curve.BaseShear[^1]]);
        // The mode is (1/φ, 1), so m* = 10·φ t.
        Series.Relative([Golden / (1 + 1 / (Golden * Golden)), 10 * Golden], [result.Sdof!.Gamma, result.Sdof.Mass]);
        Near.Relative(0.005 * 3 * (1 + upperShare), result.LimitStates["SLD"].Capacity);
    }

    [Fact]
    public void A_short_period_asks_for_more_than_the_elastic_displacement()
    {
        ProjectResults results = Yaml.Run(Curve);

        LimitStateResult slv = results.Of<CapacityResult>().LimitStates["SLV"];
        double period = Period(400, 1e5), q = Plateau * 400 * G / 1000;
        Series.Relative([q, 0.0125 * (1 + (q - 1) * TC / period), 0.0375, (1 + 2 * period / TC) / q],
            [slv.QStar, slv.Demand, slv.Capacity, slv.Zeta]);
        Assert.False(slv.Satisfied || results.CheckOf("SLV").Satisfied);
    }

    [Fact]
    public void A_long_period_asks_for_the_elastic_displacement()
    {
        LimitStateResult slv = Yaml.Run(Curve.With("mass: 400", "mass: 2500")).Of<CapacityResult>().LimitStates["SLV"];

        double demand = 1.25 * Plateau * TC / Period(2500, 1e5) * G * 2500 / 1e5;
        Series.Relative([demand, 0.0375 / demand], [slv.Demand, slv.Zeta]);
    }

    // §7.8.1.6 holds q* to 3 at SLV, however long the curve.
    [Fact]
    public void Masonry_is_held_by_its_strength_ratio() => Near.Relative(3 / (Plateau * 400 * G / 1000),
        Yaml.Run(Curve.With("rules: frame", "rules: masonry").With("0.05]", "0.5]")).Of<CapacityResult>().LimitStates["SLV"].Zeta);

    [Fact]
    public void The_capacity_return_period_is_read_from_the_hazard()
    {
        // Only ag changes, and it is 0.25 g·√(TR/475), so the capacity ag of the scaled spectrum is reached at 475·(ag/0.25)² years.
        int[] periods = [30, 475, 2475];
        string hazard = string.Concat(periods.Select(years =>
            Invariant($"    {years}: {{ag: {0.25 * Math.Sqrt(years / 475.0)}, F0: 2.5, Tc_star: 0.6}}\n")));

        LimitStateResult slv = Yaml.Run(Curve.With(Rock, $"site:\n  soil: A\n  hazard:\n{hazard}")).Of<CapacityResult>().LimitStates["SLV"];

        double scale = (1 + 2 * Period(400, 1e5) / TC) / (Plateau * 400 * G / 1000);
        Series.Relative([0.25 * scale, 475 * scale * scale], [slv.PgaCapacity, slv.ReturnPeriodCapacity!.Value], 1e-5);
    }
}
