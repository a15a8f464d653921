namespace FemSeismic.Tests.Running.Pushover;

// Expected values: equilibrium about a base hinge of 150 kN·m, 3 m below the force and 500 kN of weight.
public class PushoverPitfallTests
{
    private static string Stiff => Cantilever.With("E: 30000", "E: 1000 GPa")
        .With("section: R}", "section: R, hinges: {start: base}}") + """
        hinges: {base: {My: 150}}
        load_cases:
          weight: {kind: G1, nodal: [{node: top, fz: -500}]}
        analyses:
          push: {type: pushover, target: 0.06, geometry: linear}

        """;

    [Fact]
    public void A_zero_tangent_does_not_end_the_push()
    {
        PushoverResult result = Yaml.Run(Stiff).Of<PushoverResult>();

        Assert.Equal(PushoverStop.Target, result.Stop);
        Assert.Equal((0, 0), (result.Curve.Displacement[0], result.Curve.BaseShear[0]));
        Assert.Equal(0.06, result.Curve.Displacement[^1]);
        Assert.All(result.Curve.BaseShear.Skip(1), shear => Near.Relative(50, shear, 1e-6));
    }

    [Fact]
    public void A_negative_tangent_does_not_end_the_push()
    {
        PushoverResult result = Yaml.Run(Stiff.With("geometry: linear", "geometry: p_delta")).Of<PushoverResult>();

        Assert.Equal(PushoverStop.Target, result.Stop);
        Series.Relative([.. result.Curve.Displacement.Skip(1).Select(d => (150 - 500 * d) / 3)], result.Curve.BaseShear.Skip(1), 1e-6);
        Near.Relative(40, result.Curve.BaseShear[^1], 1e-6);
    }

    // The hinge is at the control node, so once it yields no control displacement determines where the top is.
    [Fact]
    public void A_push_that_fails_keeps_its_curve_says_where_and_gives_no_capacity()
    {
        ProjectResults results = Yaml.Attempt(Plane + Rock + """
            nodes: {base: [0, 0], middle: [0, 3], top: [0, 6]}
            supports: {base: fixed}
            hinges: {weak: {My: 150}}
            members:
              lower: {nodes: [base, middle], section: R}
              upper: {nodes: [middle, top], section: R, hinges: {start: weak}}
            masses: {top: {ux: 10}}
            analyses:
              push: {type: pushover, control: middle, target: 0.06}
            """);

        PushoverResult result = results.Of<PushoverResult>();
        Assert.Equal(PushoverStop.NoConvergence, result.Stop);
        Near.Relative(50, result.Curve.BaseShear[^1], 1e-4);
        Assert.Matches(@"step \d+.*node (middle|top)\b", Assert.Single(results.Failures).Cause);
        Assert.Null(result.Sdof);
        Assert.Empty(result.LimitStates);
        Assert.Empty(results.Checks);
    }
}
