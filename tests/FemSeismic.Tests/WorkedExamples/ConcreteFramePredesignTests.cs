using FemSeismic.Ntc;

namespace FemSeismic.Tests.WorkedExamples;

// A. Ghersi, course "Progetto di edifici antisismici in cemento armato" (NTC 2018): the predesign of a five-storey frame. Its plan is not
// given, so a stick stands for it. Its hazard is not printed either; these values reproduce the ordinates that are.
public class ConcreteFramePredesignTests
{
    private const string Building = Plane + """
        site:
          layers: [{thickness: 4, Vs: 80}, {thickness: 6, Vs: 100}, {thickness: 20, Vs: 380}]
          hazard:
            SLD: {ag: 0.082, F0: 2.316, Tc_star: 0.292}
            SLV: {ag: 0.250, F0: 2.410, Tc_star: 0.360}
        nodes: {0: [0, 0], 1: [0, 3.6], 2: [0, 6.8], 3: [0, 10], 4: [0, 13.2], 5: [0, 16.4]}
        supports: {0: fixed, 1: &sway [uz, ry], 2: *sway, 3: *sway, 4: *sway, 5: *sway}
        links:
          1: {nodes: [0, 1], stiffness: &storey {ux: 400000}}
          2: {nodes: [1, 2], stiffness: *storey}
          3: {nodes: [2, 3], stiffness: *storey}
          4: {nodes: [3, 4], stiffness: *storey}
          5: {nodes: [4, 5], stiffness: *storey}
        load_cases:
          floors:
            kind: G1
            nodal: [{node: 1, fz: -2632}, {node: 2, fz: -3235}, {node: 3, fz: -3235}, {node: 4, fz: -3235}, {node: 5, fz: -3419}]
        analyses:
          design:
            type: lateral_force
            period: height
            behaviour: {system: rc_frame, ductility_class: A, bays: 3, regular_in_plan: true, regular_in_height: true}
          plateau: {type: lateral_force, q: 1, period: 0.4}
          slv: {type: lateral_force, q: 1, period: 0.6}
          sld: {type: lateral_force, limit_state: SLD, period: 0.6}
        """;

    [Fact]
    public void The_ground_and_the_spectra_are_the_recomputed_ones()
    {
        ProjectResults results = Yaml.Run(Building);

        var (slv, sld) = (results.Site!.LimitStates["SLV"], results.Site.LimitStates["SLD"]);
        Assert.Equal(SoilClass.C, results.Site.Soil);
        Assert.Equal(184.5, results.Site.EquivalentVelocity!.Value, tolerance: 0.05);
        Series.Absolute([1.3385, 0.177, 0.530, 2.600], [slv.S, slv.TB, slv.TC, slv.TD], 0.0005);
        Series.Absolute([1.500, 0.153, 0.460, 1.928], [sld.S, sld.TB, sld.TC, sld.TD], 0.0005);
        Series.Absolute([0.8064, 0.7118, 0.2185],
            [results.AlongX("plateau").Sd, results.AlongX("slv").Sd, results.AlongX("sld").Sd], 0.0001);
    }

    [Theory]
    [InlineData("A", 5.85)]
    [InlineData("B", 3.9)]
    public void The_behaviour_factor_is_the_published_one(string ductility, double q) =>
        Near.Relative(q, Yaml.Run(Building.With("ductility_class: A", $"ductility_class: {ductility}")).Of<SeismicResult>("design").Q);

    [Fact]
    public void The_forces_are_the_published_ones_once_the_ordinate_is_rounded_as_there()
    {
        ProjectResults results = Yaml.Run(Building);

        DirectionResult x = results.AlongX("design");
        Series.Relative([15_756, 0.611, 0.1194, 1599.6], [results.SeismicWeight, x.Period, x.Sd, x.BaseShear], 0.0005);
        double rounding = 0.119 / x.Sd;
        Series.Absolute([92.9, 215.6, 317.1, 418.6, 549.6], x.Storeys.Select(storey => rounding * storey.Force), 0.06);
        Series.Absolute([1593.7, 1500.9, 1285.3, 968.2, 549.6], x.Storeys.Select(storey => rounding * storey.Shear), 0.1);
    }

    // The example finds that q = 4.89 is the most that keeps SLV above SLD, and keeps 5.85.
    [Fact]
    public void The_behaviour_factor_that_brings_SLV_below_SLD_is_pointed_out() =>
        Assert.Contains(Yaml.Run(Building).Warnings, warning => warning.Path == "analyses.design" && warning.Cause.Contains("q = 4.89"));
}
