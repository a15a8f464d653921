namespace FemSeismic.Tests.Running.Statics;

// Expected values: statics.
public class StabilityPitfallTests
{
    private const string HingedBeam = """
        members:
          left: {nodes: [a, mid], section: R, release: {end: My}}
          right: {nodes: [mid, b], section: R}
        load_cases:
          w: {member: [{member: all, wz: -10}]}
        analyses:
          s: {type: static, loads: {w: 1}}
        """;

    private const string BeamOnPins = Space + """
        nodes: {a: [0, 0, 0], b: [6, 0, 0]}
        supports: {a: pinned, b: pinned}
        members:
          beam: {nodes: [a, b], section: R}
        load_cases:
          w: {member: [{member: beam, wz: -10}]}
        analyses:
          s: {type: static, loads: {w: 1}}
        """;

    private const string Triangle = Plane + """
        nodes: {a: [0, 0], b: [4, 0], apex: [2, 1.5]}
        supports: {a: pinned, b: uz}
        members:
          left: &hinged {nodes: [a, apex], section: R, release: {start: My, end: My}}
          right: {<<: *hinged, nodes: [apex, b]}
          tie: {<<: *hinged, nodes: [a, b]}
        load_cases:
          p: {nodal: [{node: apex, fz: -30}]}
        analyses:
          s: {type: static, loads: {p: 1}}
        """;

    public static TheoryData<string, Solver> Mechanisms => new MatrixTheoryData<string, Solver>(
        ["in the plane", "turned 30° in plan", "in N and mm"], [Solver.Supernodal, Solver.CSparse]);

    [Theory]
    [MemberData(nameof(Mechanisms))]
    public void A_mechanism_is_not_solved_on_a_pivot_of_round_off(string variant, Solver solver)
    {
        const string Supports = "supports: {a: pinned, b: uz}\n";
        double x = 3 * Math.Cos(Math.PI / 6);
        string model = variant switch
        {
            "in the plane" => Plane + "nodes: {a: [0, 0], mid: [3, 0], b: [6, 0]}\n" + Supports + HingedBeam,
            "turned 30° in plan" => Space + Invariant($"nodes: {{a: [0, 0, 0], mid: [{x}, 1.5, 0], b: [{2 * x}, 3, 0]}}\n")
                + "supports: {a: [ux, uy, uz, rx], b: [uy, uz]}\n" + HingedBeam,
            _ => Plane.With("b: 0.3, h: 0.5", "b: 300 mm, h: 500 mm").With("30000", "30000 N/mm2")
                + "nodes: {a: [0, 0], mid: [3000 mm, 0], b: [6000 mm, 0]}\n" + Supports + HingedBeam.With("-10", "-10 N/mm"),
        };

        ProjectResults results = Yaml.Attempt(model, new() { Solver = solver });

        Assert.Matches(@"mechanism.*\bmid\b[^;]*\buz\b", results.Of<FailedAnalysis>().Reason);
        Assert.Equal(model.LineOf("type: static"), Assert.Single(results.Failures).Line);
    }

    [Fact]
    public void A_beam_free_to_spin_is_refused_with_the_name_of_the_spin() => Assert.Matches(@"\b[ab]\b.*\brx\b", Yaml.Failure(BeamOnPins));

    [Fact]
    public void With_the_spin_held_at_one_end_the_beam_is_simply_supported()
    {
        Response response = Yaml.Run(BeamOnPins.With("a: pinned", "a: [ux, uy, uz, rx]")).Static();

        Near.Relative(10 * 6 * 6 / 8.0, response.Members["beam"].Stations.Max(station => station.Forces.My));
    }

    [Theory]
    [InlineData("release: {start: My, end: My}")]
    [InlineData("type: truss")]
    public void Joints_where_every_end_is_hinged_do_not_make_the_matrix_singular(string hinged)
    {
        var log = new RecordedLog();

        Response response = Yaml.Run(Triangle.With("release: {start: My, end: My}", hinged), new() { Logger = log }).Static();

        // The rafters slope 3 in 5: 15/0.6 in compression, and 0.8 of that in the tie.
        Series.Relative([-25, -25, 20], response.Members.Values.Select(member => member.Start.N));
        Assert.Contains(log.Lines, line => line.Contains("Dropped ry") && line.Contains("apex"));
    }

    [Fact]
    public void A_couple_on_a_hinged_joint_is_an_error_and_is_not_lost() =>
        Assert.Matches(@"apex.*\bry\b|\bry\b.*apex", Yaml.Failure(Triangle.With("fz: -30", "fz: -30, my: 5")));
}
