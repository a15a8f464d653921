namespace FemSeismic.Tests.Preparation.Structure;

// Expected values: the cantilever's closed forms, P·L³/3EI, P·L/GAv and q·L⁴/8EI.
public class MemberPitfallTests
{
    private const string RigidEnd = Plane + """
        nodes: {root: [0, 0], tip: [3, 0]}
        supports: {root: fixed}
        members:
          beam: {nodes: [root, tip], section: R, rigid_ends: [0.5, 0]}
        load_cases:
          point: {nodal: [{node: tip, fz: -100}]}
          spread: {member: [{member: beam, wz: -10}]}
        analyses:
          point: {type: static, loads: {point: 1}}
          spread: {type: static, loads: {spread: 1}}
        """;

    private const string Column = Space + """
        nodes: {base: [0, 0, 0], top: [0, 0, 3]}
        supports: {base: fixed}
        members:
          C1: {nodes: [base, top], section: R, roll: 0}
        load_cases:
          x: {nodal: [{node: top, fx: 10}]}
          y: {nodal: [{node: top, fy: 10}]}
        analyses:
          x: {type: static, loads: {x: 1}}
          y: {type: static, loads: {y: 1}}
        """;

    public static TheoryData<int, string, string> Columns => new MatrixTheoryData<int, string, string>(
        [0, 90], ["[0, 0, 3]", "[1e-9, 0, 3]", "[0, 1e-9, 3]"], ["[base, top]", "[top, base]"]);

    [Theory]
    [InlineData("{end: My}", "{}")]
    [InlineData("{}", "{start: My}")]
    public void A_release_changes_the_member_load_as_well_as_the_stiffness(string left, string right)
    {
        Response response = Yaml.Run(Plane + $$"""
            nodes: {a: [0, 0], hinge: [4, 0], b: [8, 0]}
            supports: {a: fixed, b: fixed}
            members:
              left: {nodes: [a, hinge], release: {{left}}, section: R}
              right: {nodes: [hinge, b], release: {{right}}, section: R}
            load_cases:
              w: {member: [{member: all, wz: -12}]}
            analyses:
              s: {loads: {w: 1}, type: static}
            """).Static();

        // By symmetry the hinge passes no shear, so each beam is a cantilever.
        Series.Relative([48, 48], response.Reactions.Values.Select(reaction => reaction.Fz));
        Series.Relative([-96, 96], response.Reactions.Values.Select(reaction => reaction.My));
        var (first, second) = (response.Members["left"], response.Members["right"]);
        Series.Absolute([-96, 0, 0, -96], [first.Start.My, first.End.My, second.Start.My, second.End.My], 1e-9);
        Near.Relative(-4.096e-3, response.Displacements["hinge"].Uz);
    }

    [Theory]
    [InlineData("false", 0)]
    [InlineData("true", 100 * 2.5 / (12.5e6 * 0.125))]
    public void A_rigid_end_shortens_the_bending_and_the_shear_length_but_not_the_lever(string hasShear, double shearDeflection)
    {
        Response response = Yaml.Run(RigidEnd.With("shear_deformation: false", $"shear_deformation: {hasShear}")).Static("point");

        Near.Relative(100 * Math.Pow(2.5, 3) / (3 * StrongEI) + shearDeflection, -response.Displacements["tip"].Uz);
        Near.Relative(-300, response.Reactions["root"].My);
    }

    [Fact]
    public void The_load_on_a_rigid_end_is_not_lost()
    {
        Response response = Yaml.Run(RigidEnd).Static("spread");

        Series.Relative([30, -45], [response.Reactions["root"].Fz, response.Reactions["root"].My]);
        Near.Relative(-10 * 2.5 * 2.5 / 2, response.Members["beam"].Start.My);
    }

    [Theory]
    [MemberData(nameof(Columns))]
    public void Only_the_roll_turns_a_vertical_member_never_round_off_or_node_order(int roll, string top, string nodes)
    {
        ProjectResults results = Yaml.Run(Column.With("roll: 0", $"roll: {roll}").With("[0, 0, 3]", top).With("[base, top]", nodes));

        double strong = 10 * 27 / (3 * StrongEI), weak = 10 * 27 / (3 * WeakEI);
        var (alongX, alongY) = (results.Static("x"), results.Static("y"));
        Series.Relative(roll == 0 ? [strong, weak] : [weak, strong], [alongX.Displacements["top"].Ux, alongY.Displacements["top"].Uy]);
        Series.Relative([-30, 30], [alongX.Reactions["base"].My, alongY.Reactions["base"].Mx]);
    }

    [Theory]
    [InlineData(3, 0, "members.C1.orientation", "along the member")]
    [InlineData(3, 1e-12, "members.C1.orientation", "along the member")]
    [InlineData(0, 1, "members.C1.nodes", "no length")]
    public void Axes_that_cannot_be_built_are_an_error_that_a_caller_can_catch(double length, double across, string path, string cause)
    {
        Project sound = Yaml.Read(Column).Project;
        Project faulty = sound with
        {
            Nodes = [("base", new(0, 0, 0)), ("top", new(0, 0, length))],
            Members = [("C1", sound.Members["C1"] with { Orientation = new(across, 0, 1) })],
        };
        CancellationToken cancellation = TestContext.Current.CancellationToken;

        Diagnostic error = Assert.Single(Assert.Throws<InputException>(() => Analyser.Run(faulty, null, cancellation)).Errors);

        Assert.Equal(path, error.Path);
        Assert.Contains(cause, error.Cause);
        Assert.NotEmpty(error.Fix);
        Near.Relative(0.96e-3, Analyser.Run(sound, null, cancellation).Static("x").Displacements["top"].Ux);
    }
}
