namespace FemSeismic.Tests.Preparation;

// Each case changes one passage of a sound model.
public class InputReviewTests
{
    private const string Portal = Plane + Rock + """
        nodes:
          1: [0, 0]
          2: [0, 3]
          3: [6, 3]
          4: [6, 0]
        supports: {1: fixed, 4: fixed}
        hinges: {joint: {My: 150}}
        members:
          left: {nodes: [1, 2], section: R, hinges: joint}
          beam: {nodes: [2, 3], section: R}
          right: {nodes: [4, 3], section: R}
        load_cases:
          dead: {kind: G1, member: [{member: beam, wz: -20}]}
        analyses:
          service: {type: static, loads: {dead: 1}}
          uls: {type: combinations}
          slv: {type: spectrum, q: 2}
          push: {type: pushover}
        """;

    [Fact]
    public void The_sound_model_draws_no_remark() => Assert.Empty(Yaml.Read(Portal).Check());

    [Theory]
    [InlineData("E: 30000", "E: 3e10", "materials.concrete.E", "in Pa")]
    [InlineData("E: 30000", "E: 30", "materials.concrete.E", "in GPa")]
    [InlineData("G: 12500", "unit_weight: 2500", "materials.concrete.unit_weight", "kg/m³")]
    [InlineData("type: elastic", "type: steel, fy: 235e6", "materials.concrete.fy", "stronger than any steel")]
    [InlineData("b: 0.3, h: 0.5", "b: 300, h: 500", "sections.R", "cm or mm")]
    [InlineData("h: 0.5", "h: 50", "sections.R", "cm or mm")]
    [InlineData("rectangle, b: 0.3, h: 0.5", "generic, A: 1500, Iy: 312500", "sections.R", "cm or mm")]
    [InlineData("4: [6, 0]", "4: [600, 0]", "members.right", "cm or mm")]
    [InlineData("4: [6, 0]", "4: [6, 0]\n  5: [9, 0]", "nodes.5", "free")]
    [InlineData("4: [6, 0]", "4: [6, 0]\n  5: [6, 3.0005]", "nodes.5", "same place as node 3")]
    [InlineData("4: [6, 0]", "4: [6, 0]\n  5: [2.5, 3]", "members.beam", "passes through node 5")]
    [InlineData("members:", "members:\n  twin: {nodes: [3, 2], section: R}", "members.beam", "same nodes as member twin")]
    [InlineData("ag: 0.25", "ag: 0.9", "site.hazard.SLV.ag", "more than anywhere in Italy")]
    [InlineData("kind: G1", "kind: G1, self_weight: true", "materials.concrete", "no unit weight")]
    [InlineData("wz: -20}", "wz: -20}, {member: left, wz: 2}", "load_cases", "6 kN of the seismic combination act upwards")]
    [InlineData("load_cases:", "load_cases:\n  tank: {nodal: [{node: 2, fz: -8}]}", "load_cases.tank", "none of the code's combinations")]
    [InlineData("load_cases:", "load_cases:\n  tank: {nodal: [{node: 2, fz: -8}]}", "load_cases.tank", "not part of the seismic mass")]
    [InlineData("load_cases:", "load_cases:\n  tank: {nodal: [{node: 2, fz: -8}]}", "analyses.push", "not part of this pushover's gravity")]
    public void A_likely_slip_is_a_warning_at_its_place(string passage, string slip, string path, string cause)
    {
        IReadOnlyList<Diagnostic> remarks = Yaml.Read(Portal.With(passage, slip)).Check();

        Assert.DoesNotContain(remarks, remark => remark.IsError);
        Diagnostic warning = Assert.Single(remarks, remark => remark.Path == path && remark.Cause.Contains(cause));
        Assert.NotEqual(0, warning.Line);
        Assert.NotEmpty(warning.Fix);
    }

    [Theory]
    [InlineData("E: 30000", "E: -30000", "materials.concrete.E", "above 0")]
    [InlineData("E: 30000, ", "", "materials.concrete", "no modulus")]
    [InlineData("type: elastic", "type: steel, grade: S236", "materials.concrete.grade", "S235")]
    [InlineData("type: elastic", "type: concrete, class: C26/30", "materials.concrete.class", "C25/30")]
    [InlineData("material: concrete", "material: concret", "sections.R.material", "Did you mean 'concrete'")]
    [InlineData("rectangle, b: 0.3, h: 0.5", "HEB265", "sections.R.shape", "Did you mean 'HEB260'")]
    [InlineData("rectangle, b: 0.3, h: 0.5", "tube, d: 0.1, t: 0.06", "sections.R", "make no section")]
    [InlineData("[2, 3], section: R", "[2, 9], section: R", "members.beam.nodes", "no node '9'")]
    [InlineData("[2, 3], section: R", "[2, 2], section: R", "members.beam.nodes", "two different nodes")]
    [InlineData("[2, 3], section: R", "[2, 3], section: Q", "members.beam.section", "no section 'Q'")]
    [InlineData("[2, 3], section: R", "[2, 3], section: R, roll: 30", "members.beam", "out of the plane")]
    [InlineData("[2, 3], section: R", "[2, 3], section: R, rigid_ends: [3, 3]", "members.beam.rigid_ends", "take all")]
    [InlineData("[2, 3], section: R", "[2, 3], section: R, release: {start: N, end: N}", "members.beam.release", "mechanism")]
    [InlineData("hinges: joint", "hinges: jiont", "members.left.hinges", "joint")]
    [InlineData("{My: 150}", "{residual: 0.2}", "hinges.joint", "no strength")]
    [InlineData("4: fixed", "4: uy", "supports.4", "no freedom of a 2D model")]
    [InlineData("members:", "diaphragms: {roof: {z: 3.2}}\nmembers:", "diaphragms.roof.z", "the nearest is 3 m")]
    [InlineData("members:", "masses: {2: {ux: -1}}\nmembers:", "masses.2.ux", "0 or more")]
    [InlineData("wz: -20", "wy: -20", "load_cases.dead.member", "out of the plane")]
    [InlineData("wz: -20", "wz: -20, to: 7", "load_cases.dead.member", "outside member beam")]
    [InlineData("wz: -20", "fz: -20", "load_cases.dead.member", "needs its place")]
    [InlineData("wz: -20", "temperature: 20", "load_cases.dead.member", "thermal expansion")]
    [InlineData("kind: G1", "kind: Q", "load_cases.dead", "category")]
    [InlineData("kind: G1", "kind: G1, settlements: [{node: 2, uz: -0.01}]", "load_cases.dead.settlements", "no support")]
    [InlineData("kind: G1", "kind: G1, snow: [{member: beam, width: 4}]", "load_cases.dead.snow", "site.snow")]
    [InlineData("{dead: 1}", "{daed: 1}", "analyses.service.loads.daed", "Did you mean 'dead'")]
    [InlineData("  soil: A\n", "", "site", "ground type")]
    [InlineData("SLO:", "30:", "site.hazard", "both by limit state and by return period")]
    [InlineData(", q: 2}", "}", "analyses.slv", "behaviour factor")]
    [InlineData("q: 2}", "q: 0.5}", "analyses.slv.q", "behaviour factor")]
    [InlineData("q: 2}", "q: 2, limit_state: SLC}", "analyses.slv.limit_state", "SLC")]
    [InlineData("q: 2}", "q: 2, directions: Y}", "analyses.slv.directions", "no Y")]
    [InlineData("spectrum, q: 2", "lateral_force, q: 2, directions: Z", "analyses.slv.directions", "no vertical component")]
    [InlineData("pushover", "pushover, pattern: triangolar", "analyses.push.pattern", "Did you mean 'triangular'")]
    [InlineData("pushover", "pushover, pattern: [1, 2]", "analyses.push.pattern", "2 forces")]
    public void A_fault_is_one_error_with_its_line_cause_and_fix(string passage, string fault, string path, string text)
    {
        Diagnostic error = Assert.Single(Yaml.Errors(Portal.With(passage, fault)));

        Assert.StartsWith(path, error.Path);
        Assert.Contains(text, error.ToString());
        Assert.NotEqual(0, error.Line);
        Assert.NotEmpty(error.Fix);
    }

    [Fact]
    public void All_errors_come_at_once_in_the_order_of_the_file()
    {
        string model = Portal.With("{dead: 1}", "{live: 1}").With("[2, 3]", "[2, 9]").With("E: 30000", "E: 0");

        Assert.Equal(
            [model.LineOf("E: 0"), model.LineOf("[2, 9]"), model.LineOf("live")], Yaml.Errors(model).Select(error => error.Line));
    }

    [Fact]
    public void A_flood_of_like_warnings_is_counted_and_not_listed()
    {
        string strays = string.Concat(Enumerable.Range(10, 25).Select(n => $"\n  {n}: [{n}, 0]"));

        IReadOnlyList<Diagnostic> warnings = Yaml.Read(Portal.With("4: [6, 0]", "4: [6, 0]" + strays)).Check();

        Assert.Equal(10, warnings.Count(warning => warning.Cause.Contains("free")));
        Assert.Single(warnings, warning => warning.Cause.StartsWith("15 more", StringComparison.Ordinal));
    }
}
