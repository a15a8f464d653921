namespace FemSeismic.Tests.Running.Seismic;

// Expected values: NTC §7.3.3.2, §7.3.3.3, §7.3.1 and §7.3.6.1 by hand, on a shear frame, whose drifts are its shears over 1000 kN/m.
public class LateralForceTests
{
    private const double Weight = 20 * G;

    private static double Modal => Math.Tau / Math.Sqrt(ShearFrameEigenvalues[0]);

    private static double FromHeight => 0.075 * Math.Pow(6, 0.75);

    private static double FromDisplacement => 2 * Math.Sqrt((Weight + Weight / 2) / 1000);

    public static TheoryData<string, string, double> Periods => new()
    {
        { "NTC2018", "modal", Modal },
        { "NTC2018", "height", FromHeight },
        { "NTC2018", "displacement", FromDisplacement },
        { "NTC2018", "code", FromDisplacement },
        { "NTC2008", "code", FromHeight },
        { "NTC2018", "0.8", 0.8 },
    };

    [Theory]
    [MemberData(nameof(Periods))]
    public void The_chosen_period_sets_the_forces_and_all_three_are_shown(string code, string choice, double period)
    {
        DirectionResult x = Run($"q: 2, C1: 0.075, period: {choice}", $"code: {code}\n{ShearFrame}{Rock}").AlongX();

        double shear = Plateau / 2 * Math.Min(1, TC / period) * Weight;
        Series.Relative([Modal, FromHeight, FromDisplacement], [x.Periods!.Modal, x.Periods.Height, x.Periods.Displacement]);
        Series.Relative([period, 1, shear, -shear], [x.Period, x.Lambda!.Value, x.BaseShear, x.Response.Reactions["0"].Fx]);
        Series.Relative([shear / 3, 2 * shear / 3], x.Storeys.Select(storey => storey.Force));
        Series.Relative([shear / 1000, 2 * shear / 3000], x.Storeys.Select(storey => storey.Drift));
        Series.Relative([shear / 1000, 5 * shear / 3000], x.Storeys.Select(storey => storey.Displacement));
    }

    [Theory]
    [InlineData("type: steel, grade: S235", 0.085)]
    [InlineData("type: concrete", 0.075)]
    [InlineData("type: elastic", 0.050)]
    public void C1_follows_the_material_of_a_frame_and_is_listed_as_assumed(string material, double c1)
    {
        ProjectResults results = Run("q: 2, period: height", Cantilever.With("type: elastic", material) + Rock + "masses: {top: 10}\n");

        Near.Relative(c1 * Math.Pow(3, 0.75), results.AlongX().Period);
        Assert.Contains(results.Assumptions, sentence => sentence.Contains("C1 is"));
    }

    [Fact]
    public void A_model_without_members_is_not_taken_for_a_steel_frame() => Assert.Equal(0.050, Run("q: 2").AlongX().Periods!.C1);

    [Fact]
    public void Heights_are_measured_from_the_foundation_and_its_mass_is_not_pushed()
    {
        string raised = ShearFrame.With("{0: [0, 0], 1: [0, 3], 2: [0, 6]}", "{0: [0, 100], 1: [0, 103], 2: [0, 106]}")
            .With("masses: {", "masses: {0: {ux: 50}, ");

        DirectionResult x = Run("q: 1, C1: 0.075, period: height", raised + Rock).AlongX();

        Near.Relative(FromHeight, x.Period);
        Series.Relative([Plateau * Weight / 3, 2 * Plateau * Weight / 3], x.Storeys.Select(storey => storey.Force));
    }

    // θ = P·μd·(V/k)/(V·h), whatever the shear.
    [Theory]
    [InlineData("q: 2, period: 1", 2, true)]
    [InlineData("q: 2, period: 0.4", 1 + 0.6 / 0.4, true)]
    [InlineData("q: 1.2, period: 0.05", 5 * 1.2 - 4, true)]
    [InlineData("q: 4, period: 1", 4, false)]
    public void Theta_takes_the_real_drift_and_is_satisfied_up_to_one_fifth(string settings, double ductility, bool isSatisfied)
    {
        ProjectResults results = Run(settings);

        Near.Relative(ductility, results.AlongX().MuD);
        Series.Relative([Weight * ductility / 3000, Weight * ductility / 6000], results.AlongX().Storeys.Select(storey => storey.Theta));
        Assert.Equal(isSatisfied, results.CheckOf("storey 1, X", "second-order").Satisfied);
    }

    [Fact]
    public void Theta_takes_the_gravity_loads_where_they_exceed_the_mass() => Near.Relative(500 / 3000.0,
        Run("q: 1", ShearFrame + Rock + "load_cases: {dead: {kind: G1, nodal: [{node: 2, fz: -500}]}}\n").AlongX().Storeys[0].Theta);

    [Theory]
    [InlineData("1.49", true)]
    [InlineData("1.51", false)]
    public void The_method_holds_up_to_two_and_a_half_times_TC(string period, bool isSatisfied)
    {
        ProjectResults results = Run($"q: 1, period: {period}");

        Assert.Equal(isSatisfied, results.CheckOf("direction X").Satisfied);
        Assert.Contains("Regularity in height", results.OmissionsOf("the structure"));
    }

    // At 1 s, Se is 0.25·0.3 g at SLD and 0.20·0.3 g at SLO. A q in the forces is taken back out of the drift.
    [Theory]
    [InlineData("II", "limit_state: SLD", 0.075, 0.005)]
    [InlineData("II", "limit_state: SLD, q: 1.5", 0.075, 0.005)]
    [InlineData("II", "limit_state: SLD, drift_limit: ductile_infills", 0.075, 0.0075)]
    [InlineData("II", "limit_state: SLD, drift_limit: masonry", 0.075, 0.002)]
    [InlineData("III", "limit_state: SLO", 0.060, 0.005 * 2 / 3)]
    public void The_elastic_drift_is_held_to_its_limit(string useClass, string settings, double ordinate, double limit)
    {
        var check = Run($"period: 1, {settings}", $"{ShearFrame}{Rock}  use_class: {useClass}\n").CheckOf("storey 1, X", "interstorey");

        Series.Relative([ordinate * Weight / 1000, 3 * limit], [check.Demand.Value, check.Capacity.Value]);
    }

    [Fact]
    public void A_drift_at_the_wrong_limit_state_for_the_use_class_gets_no_verdict()
    {
        ProjectResults results = Run("limit_state: SLD", $"{ShearFrame}{Rock}  use_class: IV\n");

        Assert.DoesNotContain(results.Checks, row => row.Check.Name.Contains("drift"));
        Assert.Contains("checks it at SLO", results.OmissionsOf("storey 1, X"));
    }

    [Theory]
    [InlineData("q: 2, period: 1", "1/(1 − θ) = 1.150")]
    [InlineData("q: 1, period: 1", null)]
    public void Forces_that_theta_should_raise_get_a_warning_with_the_factor(string settings, string? factor)
    {
        string[] causes = [.. Run(settings).Warnings.Select(warning => warning.Cause).Where(cause => cause.Contains('θ'))];

        if (factor is null) Assert.Empty(causes);
        else Assert.Contains(factor, Assert.Single(causes));
    }

    [Fact]
    public void A_short_estimate_does_not_hide_a_modal_period_over_the_limit()
    {
        var check = Run("q: 1, period: height", ShearFrame.With("ux: 1000", "ux: 250") + Rock).CheckOf("direction X");

        Near.Relative(2 * Modal, check.Demand.Value);
        Assert.False(check.Satisfied);
    }

    // §7.8.1.5.2 lets masonry use the method all the same.
    [Theory]
    [InlineData("rc_frame, regular_in_height: false", 1)]
    [InlineData("rc_frame, regular_in_height: true", 0)]
    [InlineData("masonry, regular_in_height: false", 0)]
    public void The_method_fails_for_a_frame_that_is_not_regular_in_height(string behaviour, int failures) => Assert.Equal(failures,
        Run($"behaviour: {{system: {behaviour}}}").Checks.Count(row => row.Item == "the structure" && !row.Check.Satisfied));

    [Fact]
    public void A_masonry_behaviour_in_any_analysis_sets_the_default_drift_limit()
    {
        ProjectResults results = Run("behaviour: {system: masonry}}\n  sld: {type: lateral_force, limit_state: SLD");

        Near.Relative(0.002 * 3, results.CheckOf("storey 1, X", "interstorey").Capacity.Value);
    }

    [Fact]
    public void The_need_for_the_vertical_component_is_listed_as_not_checked() =>
        Assert.Contains("§7.2.2", Run("q: 1").OmissionsOf("the structure"));

    private static ProjectResults Run(string settings, string model = ShearFrame + Rock) =>
        Yaml.Run($"{model}analyses:\n  lateral: {{type: lateral_force, {settings}}}");
}
