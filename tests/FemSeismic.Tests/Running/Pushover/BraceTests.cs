namespace FemSeismic.Tests.Running.Pushover;

// A 135x5 tube in S235, 5.186 m long. A published NTC 2008 design example gives it Npl,Rd = 562.66 kN and Nb,Rd = 350.81 kN.
public class BraceTests
{
    private const double Yield = 562.66, Buckling = 350.81, Stiffness = 206e6 * 25.14e-4 / 5.186, Published = 5e-4;

    private const string Tube = """
        format: 1
        dimension: 2
        materials: {steel: {type: steel, grade: S235, E: 206000}}
        sections: {tube: {shape: generic, A: 25.14 cm2, Iy: 695 cm4, Iz: 695 cm4, buckling_curve: a, material: steel}}
        load_cases: {force: {nodal: [{node: head, fx: 1}]}}
        analyses:
          push: {type: pushover, direction: +X, pattern: force, control: head, target: 0.04, strength_drop: 1}

        """;

    private const string Bar = Tube + """
        nodes: {foot: [0, 0], head: [5.186, 0]}
        supports: {foot: pinned, head: uz}
        members:
          brace: {nodes: [foot, head], section: tube, type: truss, brace: {elastic: false}}
        """;

    [Fact]
    public void In_tension_a_brace_yields_at_its_plastic_resistance_and_its_ductility_is_not_passed()
    {
        ProjectResults results = Yaml.Run(Bar);

        PushoverResult result = results.Of<PushoverResult>();
        PushoverEvent yield = Assert.Single(result.Events);
        Assert.Equal(("brace", "yield", PushoverStop.Target), (yield.Member, yield.Kind, result.Stop));
        Series.Relative([Yield / Stiffness, Yield, Yield], [yield.Displacement, yield.BaseShear, result.Curve.BaseShear[^1]], Published);
        Assert.Contains("ductility was not checked", results.OmissionsOf("brace"));
        Assert.Contains("not compared with a demand", results.OmissionsOf("the structure"));
    }

    [Theory]
    [InlineData("elastic: false", 0.3 * Yield)]
    [InlineData("residual: 0.1", 0.1 * Yield)]
    [InlineData("residual: 0.9", Buckling)]
    public void In_compression_it_buckles_and_falls_to_its_residual(string law, double residual)
    {
        PushoverResult result = Yaml.Run(Bar.With("+X", "-X").With("elastic: false", law)).Of<PushoverResult>();

        Assert.Equal("buckling", result.Events[0].Kind);
        Series.Relative([Buckling, residual], [result.Curve.BaseShear.Max(), result.Curve.BaseShear[^1]], Published);
    }

    [Fact]
    public void It_breaks_at_its_limit_of_plastic_elongation()
    {
        PushoverResult result = Yaml.Run(Bar.With("elastic: false", "elongation_limit: 20 mm")).Of<PushoverResult>();

        Assert.Equal(("failure", PushoverStop.StrengthDrop), (result.Events[^1].Kind, result.Stop));
        Near.Relative(Yield / Stiffness + 0.02, result.Curve.Displacement[^1], Published);
    }

    [Fact]
    public void An_elastic_brace_never_yields_and_is_listed_as_not_checked()
    {
        ProjectResults results = Yaml.Run(Bar.With("elastic: false", "elastic: true"));

        Near.Relative(0.04 * Stiffness, results.Of<PushoverResult>().Curve.BaseShear[^1]);
        Assert.Contains("stay elastic", results.OmissionsOf("brace"));
    }

    [Fact]
    public void A_pair_under_a_rigid_beam_ends_on_the_yield_of_one_and_the_residual_of_the_other()
    {
        PushoverResult result = Yaml.Run(Tube + """
            nodes: {left: [0, 0], head: [4, 3.3], right: [8, 0]}
            supports: {left: pinned, head: uz, right: pinned}
            members:
              pulled: {nodes: [left, head], section: tube, type: truss}
              pushed: {nodes: [right, head], section: tube, type: truss}
            """).Of<PushoverResult>();

        const double Cosine = 4 / 5.186;
        Assert.Equal([("pushed", "buckling"), ("pulled", "yield")], result.Events.Select(happened => (happened.Member, happened.Kind)));
        Series.Relative([2 * Buckling * Cosine, 1.3 * Yield * Cosine], [result.Events[0].BaseShear, result.Curve.BaseShear[^1]], Published);
    }
}
