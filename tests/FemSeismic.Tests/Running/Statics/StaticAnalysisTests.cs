namespace FemSeismic.Tests.Running.Statics;

// Expected values: Timoshenko and Gere, Theory of Elastic Stability, ch. 1 and 2; Hetényi, Beams on Elastic Foundation; statics.
public class StaticAnalysisTests
{
    private const double Euler = Math.PI * Math.PI * StrongEI / 36;

    private const string Column = Cantilever + """
        load_cases:
          down: {nodal: [{node: top, fz: -1000}]}
          push: {nodal: [{node: top, fx: 10}]}
        analyses:

        """;

    private static string FixedBeam => Plane.With("G: 12500", "alpha: 1e-5") + """
        nodes: {a: [0, 0], b: [6, 0]}
        supports: {a: fixed, b: fixed}
        members: {beam: {nodes: [a, b], section: R}}
        analyses: {s: {type: static, loads: {only: 1}}}
        load_cases:
          only:
        """;

    [Fact]
    public void Second_order_sway_follows_the_beam_column()
    {
        Response response = Yaml.Run(Column + "  s: {type: static, loads: {down: 12, push: 2}, geometry: p_delta}").Static();

        double k = Math.Sqrt(12_000 / StrongEI), sway = 20 / 12_000.0 * (Math.Tan(3 * k) / k - 3);
        Series.Relative([sway, -(60 + 12_000 * sway)], [response.Displacements["top"].Ux, response.Reactions["base"].My], 1e-3);
    }

    [Fact]
    public void A_load_past_the_critical_one_gives_no_second_order_result() =>
        Assert.Matches("buckl|unstable", Yaml.Failure(Column + "  s: {type: static, loads: {down: 30, push: 1}, geometry: p_delta}"));

    [Fact]
    public void Buckling_factors_are_Eulers() => Series.Relative([Euler / 2000, 9 * Euler / 2000],
        Yaml.Run(Column + "  b: {type: buckling, loads: {down: 2}, modes: 2}").Of<BucklingResult>().Factors, 2e-3);

    [Fact]
    public void Tension_buckles_nothing_and_the_user_is_told()
    {
        ProjectResults results = Yaml.Run(Column + "  b: {type: buckling, loads: {down: -1}}");

        Assert.Empty(results.Of<BucklingResult>().Factors);
        Assert.Contains("Only compression", Assert.Single(results.Warnings).Fix);
    }

    // π²·EI/L² about the weak axis is 37 011 kN.
    [Fact]
    public void A_truss_that_buckles_between_its_nodes_is_pointed_out() => Assert.Contains(
        Yaml.Run(Column.With("section: R}", "section: R, type: truss}").With("base: fixed", "base: pinned, top: ux")
            + "  b: {type: buckling, loads: {down: 1}}").Warnings,
        warning => warning.Cause.Contains("column buckles by itself at a load factor of 37.01"));

    // A warmer top would arch the beam upwards, so the fixed ends hold it straight by a sagging moment EI·α·gradient.
    [Theory]
    [InlineData("{member: [{member: beam, temperature: 20}]}", -EA * 1e-5 * 20, 0, 0)]
    [InlineData("{member: [{member: beam, gradient_z: 40}]}", 0, StrongEI * 1e-5 * 40, StrongEI * 1e-5 * 40)]
    [InlineData("{settlements: [{node: b, uz: -6 mm}]}", 0, -6 * StrongEI * 0.006 / 36, 6 * StrongEI * 0.006 / 36)]
    [InlineData("{member: [{member: beam, fz: -90, at: 2}]}", 0, -90 * 2 * 16 / 36.0, -90 * 4 * 4 / 36.0)]
    [InlineData("{member: [{member: beam, wz: 0, wz_end: -10}]}", 0, -10 * 36 / 30.0, -10 * 36 / 20.0)]
    [InlineData("{member: [{member: beam, wz: -16, to: 3}]}", 0, -11 * 16 * 36 / 192.0, -5 * 16 * 36 / 192.0)]
    public void A_fixed_beam_takes_the_tabulated_end_forces(string loads, double axial, double atStart, double atEnd)
    {
        MemberResponse beam = Yaml.Run($"{FixedBeam} {loads}").Static().Members["beam"];

        Series.Absolute([axial, atStart, atEnd], [beam.Start.N, beam.Start.My, beam.End.My], 1e-8);
    }

    [Fact]
    public void A_long_beam_on_a_bed_is_the_infinite_one()
    {
        Response response = Yaml.Run(Plane + """
            nodes: {a: [-40, 0], mid: [0, 0], b: [40, 0]}
            supports: {a: ux}
            members:
              left: {nodes: [a, mid], section: R, winkler: {subgrade: 5 daN/cm3}}
              right: {nodes: [mid, b], section: R, winkler: {subgrade: 5 daN/cm3}}
            load_cases: {p: {nodal: [{node: mid, fz: -100}]}}
            analyses: {s: {type: static, loads: {p: 1}}}
            """).Static();

        double bed = 50_000 * 0.3, lambda = Math.Pow(bed / (4 * StrongEI), 0.25);
        Series.Relative([-100 * lambda / (2 * bed), 100 / (4 * lambda), 100],
            [response.Displacements["mid"].Uz, response.Members["left"].End.My, response.ReactionSum.Z], 1e-6);
    }

    [Fact]
    public void Cracking_softens_bending_and_leaves_the_axial_stiffness()
    {
        Displacement top = Yaml.Run(Column.With("h: 0.5", "h: 0.5, cracked: 0.5") + "  s: {type: static, loads: {down: 1, push: 1}}")
            .Static().Displacements["top"];

        Series.Relative([10 * 27 / (1.5 * StrongEI), -1000 * 3 / EA], [top.Ux, top.Uz]);
    }
}
