namespace FemSeismic.Tests.Running.Seismic;

// Expected values: NTC §7.3.1, §7.3.3.2 and §7.3.6.1 by hand. At 1 s, Se is 0.075 g at SLD.
public class StoreyTests
{
    private const string Drifts = "analyses: {sld: {type: lateral_force, limit_state: SLD, period: 1}}\n";

    // Two bays of one storey, 1000 kN/m each, whose right footing is 1 m higher.
    private const string Slope = Plane + Rock + """
        nodes: {low: [0, 0], high: [5, 1], left: [0, 3], right: [5, 3]}
        supports: {low: fixed, high: fixed, left: [uz, ry], right: [uz, ry]}
        links:
          long: {nodes: [low, left], stiffness: {ux: 1000}}
          short: {nodes: [high, right], stiffness: {ux: 1000}}
        diaphragms: {roof: {z: 3}}
        masses: {left: {ux: 10}}

        """;

    private const string Portal = Plane + Rock + """
        nodes: {a0: [0, 0], a1: [0, 2], a2: [0, 4], a3: [0, 6], b0: [12, 0], b3: [12, 6]}
        supports: {a0: fixed, b0: fixed}
        members:
          a1: {nodes: [a0, a1], section: R}
          a2: {nodes: [a1, a2], section: R}
          a3: {nodes: [a2, a3], section: R}
          b: {nodes: [b0, b3], section: R}
          beam: {nodes: [a3, b3], section: R}
        analyses:
          slv: {type: lateral_force, period: 0.4, behaviour: {system: rc_frame, regular_in_plan: true, regular_in_height: true}}

        """;

    [Theory]
    [InlineData(3, "z = 6 m")]
    [InlineData(6, "z = 3 m")]
    public void A_floor_without_a_diaphragm_is_listed_as_not_checked(int rigid, string place)
    {
        string twinned = ShearFrame.With("2: [0, 6]}", $"2: [0, 6], twin: [1, {rigid}]}}").With("{0: fixed,", "{0: fixed, twin: [uz, ry],");

        ProjectResults results = Yaml.Run($"{twinned}{Rock}diaphragms: {{only: {{z: {rigid}}}}}\n{Drifts}");

        Assert.Contains("drift and θ were not checked", results.OmissionsOf($"the mass at {place}"));
        Assert.Contains(results.Warnings, warning => warning.Cause.StartsWith($"10 t lie at {place}", StringComparison.Ordinal));
    }

    [Fact]
    public void Masses_that_all_mark_floors_leave_no_height_out() =>
        Assert.DoesNotContain(Yaml.Run(ShearFrame + Rock + Drifts).NotChecked, omission => omission.Reason.Contains("drift and θ"));

    [Fact]
    public void A_column_on_a_raised_footing_is_held_to_its_own_height()
    {
        ProjectResults results = Yaml.Run(Slope + Drifts);

        var check = results.CheckOf("storey 1, X", "interstorey");
        Series.Relative([0.075 * 10 * G / 2000, 0.005 * 2], [check.Demand.Value, check.Capacity.Value]);
        Near.Relative(0.075 * 10 * G / 2000 / 2, results.AlongX().Storeys[0].MaxDriftRatio);
        Near.Relative(10 * G / (2000 * 2), results.AlongX().Storeys[0].Theta);
        Assert.Empty(results.OmissionsOf("node high"));
    }

    [Fact]
    public void A_raised_footing_under_no_node_is_listed_as_not_checked() =>
        Assert.Contains("raised supports", Yaml.Run(Slope.With("high: [5, 1]", "high: [6, 1]") + Drifts).OmissionsOf("node high"));

    [Fact]
    public void A_storey_drifts_against_the_part_of_a_flexible_floor_that_it_stands_on()
    {
        string withWing = ShearFrame.With("2: [0, 6]}", "2: [0, 6], foot: [5, 0], wing: [5, 3]}")
            .With("{0: fixed,", "{0: fixed, foot: fixed, wing: [uz, ry],").With("masses: {", "masses: {wing: {ux: 10}, ")
            .With("links:", "links:\n  soft: {nodes: [foot, wing], stiffness: {ux: 100}}");

        StoreyResponse upper = Yaml.Run(withWing + Rock + Drifts).AlongX().Storeys[1];

        Near.Relative(0.075 * 30 * G / 2 / 1000, upper.Drift);
    }

    // q = 3·αu/α1, which is 1.1 for one storey and 1.2 for more with one bay.
    [Theory]
    [InlineData("load_cases: {dead: {kind: G1, member: [{member: all, wz: -10}]}}", 1, 1, 3.3)]
    [InlineData("masses: {a1: 1, a2: 1, a3: 20}", 1, 1, 3.3)]
    [InlineData("masses: {a1: 10, a2: 10, a3: 20}", 3, 0.85, 3.6)]
    public void Only_levels_with_a_real_share_of_the_mass_count_as_storeys(string mass, int count, double lambda, double q)
    {
        ProjectResults results = Yaml.Run(Portal + mass);

        Series.Relative([lambda, q], [results.AlongX().Lambda!.Value, results.Of<SeismicResult>().Q]);
        Assert.Contains(results.Assumptions, sentence => sentence.Contains($"number of storeys is {count}"));
    }
}
