namespace FemSeismic.Tests.Running.Pushover;

// Expected values by hand, from NTC 2018 [7.8.2] and [7.8.3] and Circolare 2019 [C8.7.1.16].
public class MasonryPanelTests
{
    // fd = 3 MPa and ftd = 0.15 MPa. A pier P is 1 m long and 0.3 m thick, so Nu = 765 kN.
    private const string Masonry = """
        format: 1
        dimension: 2
        materials:
          m: {type: masonry, fm: 3, tau0: 0.1, E: 1500, G: 500, unit_weight: 18, confidence_factor: 1, cracked: 1}
        sections:
          P: {shape: rectangle, b: 0.3, h: 1, material: m}
          S: {shape: rectangle, b: 0.3, h: 0.8, material: m}

        """;

    private const string Push = "analyses: {push: {type: pushover, pattern: sideways, gravity: {g: 1}, control: top}}\n";

    private const string Pier = Masonry + """
        nodes: {base: [0, 0], top: [0, 3]}
        supports: {base: fixed}
        members: {pier: {nodes: [base, top], section: P, type: pier}}
        load_cases:
          g: {nodal: [{node: top, fz: -100}]}
          sideways: {nodal: [{node: top, fx: 1}]}

        """ + Push;

    // Two piers 3 m tall and 3 m apart, each under 100 kN, and a spandrel whose flexible part is 2 m long.
    private const string Portal = Masonry + """
        nodes: {base: [0, 0], top: [0, 3], base2: [3, 0], top2: [3, 3]}
        supports: {base: fixed, base2: fixed}
        members:
          left: {nodes: [base, top], section: P, type: pier}
          right: {nodes: [base2, top2], section: P, type: pier}
          link: {nodes: [top, top2], section: S, type: spandrel, rigid_ends: [0.5, 0.5], tie: 40}
        load_cases:
          g: {nodal: [{node: top, fz: -100}, {node: top2, fz: -100}]}
          sideways: {nodal: [{node: top, fx: 1}]}

        """ + Push;

    // A curve that falls in one step has no point at 80% of its peak: the failure must be located, whatever the step.
    [Theory]
    [InlineData(0.4)]
    [InlineData(4)]
    public void A_brittle_drop_is_located_whatever_the_step(double stepInMillimetres)
    {
        // With l·t = 1 m², b = 1.5 and σ0 = 0.24 MPa, ftd = 0.0721 MPa gives a plateau of 100 kN.
        string model = Pier.With("tau0: 0.1", "tau0: 0.048062").With("b: 0.3, h: 1,", "b: 0.5, h: 2,").With("fz: -100", "fz: -240")
            .With("{base: fixed}", "{base: fixed, top: [ry]}")
            .With("control: top", Invariant($"control: top, target: 0.04, steps: {Math.Round(40 / stepInMillimetres)}"));
        PushoverResult result = Yaml.Run(model + Rock + "masses: {top: {ux: 24}}").Of<PushoverResult>();

        Near.Relative(100, result.Curve.BaseShear.Max(), 1e-3);
        Near.Relative(0.015, result.Sdof!.UltimateDisplacement, 1e-4);
        Assert.Equal(result.Curve.Displacement[^2], result.Curve.Displacement[^1]);
        Assert.Equal(("diagonal", "failure"), (result.Events[^1].Location, result.Events[^1].Kind));
    }

    // Above ν = 0.2 the limit in flexure is 1.25%·(1 − ν) (C7.8.2.2.1).
    [Theory]
    [InlineData(100, 0.01)]
    [InlineData(360, 0.0125 * 0.6)]
    public void A_cantilever_rocks_up_to_its_drift_limit(double load, double drift)
    {
        PushoverResult result = Run(Pier.With("fz: -100", Invariant($"fz: -{load}")).With("E: 1500, G: 500", "E: 6000, G: 2000"));
        Near.Relative(Mu(load) / 3, result.Curve.BaseShear.Max(), 1e-3);
        Near.Relative(3 * drift, result.Curve.Displacement[^1], 2e-3);
        Assert.Equal((PushoverStop.StrengthDrop, "flexure"), (result.Stop, result.Events[^1].Location));
    }

    // V = (1.5·c·l·t + μ·N)/(1 + 3·c·t·h0/N), with h0 the whole height of a cantilever.
    [Fact]
    public void Sliding_follows_the_shear_span()
    {
        string model = Pier.With("cracked: 1", "cracked: 1, shear: sliding, fv0: 0.05, fb: 20").With("top: [0, 3]", "top: [0, 1]");
        PushoverResult result = Run(model);
        Near.Relative((1.5 * 50 * 0.3 + 0.4 * 100) / (1 + 3 * 50 * 0.3 * 1 / 100), result.Curve.BaseShear.Max(), 2e-3);
        Assert.Equal("sliding", result.Events[^1].Location);
    }

    [Fact]
    public void The_weight_on_the_displaced_pier_lowers_its_plateau()
    {
        CapacityCurve curve = Run(Pier.With("control: top", "control: top, geometry: p_delta, target: 0.02")).Curve;
        Near.Relative((Mu(100) - 100 * 0.02) / 3, curve.BaseShear[^1], 1e-3);
    }

    [Fact]
    public void Its_own_weight_counts_at_mid_height() =>
        Near.Relative(Mu(100 + 18 * 0.3 * 1.5) / 3, Run(Pier.With("g: {", "g: {self_weight: true, ")).Curve.BaseShear.Max(), 1e-3);

    [Fact]
    public void Out_of_its_plane_it_rocks_on_its_thickness()
    {
        string model = Pier.With("dimension: 2", "dimension: 3").With("{base: [0, 0], top: [0, 3]}", "{base: [0, 0, 0], top: [0, 0, 3]}")
            .With("E: 1500, G: 500", "E: 6000, G: 2000").With("fx: 1", "fy: 1").With("control: top", "control: top, direction: +Y");
        Near.Relative(0.3 * Mu(100) / 3, Run(model).Curve.BaseShear.Max(), 2e-3);
    }

    // The spandrel's hinges give a shear Vs = 2·Mu/2 m, which unloads one pier and loads the other: V·h = ΣMu(100 ∓ Vs) + Vs·3 m.
    [Fact]
    public void A_tied_spandrel_couples_its_piers_and_moves_their_load()
    {
        const double Moment = 40 * 0.8 / 2 * (1 - 40 / (0.85 * 1500 * 0.8 * 0.3));
        PushoverResult result = Run(Portal);
        Near.Relative((Mu(100 - Moment) + Mu(100 + Moment) + 3 * Moment) / 3, result.Curve.BaseShear.Max(), 2e-3);
    }

    [Fact]
    public void A_spandrel_with_no_tie_and_no_interlock_leaves_two_cantilevers() =>
        Near.Relative(2 * Mu(100) / 3, Run(Portal.With(", tie: 40", "")).Curve.BaseShear.Max(), 1e-3);

    // Cracking at σ0 = 0 gives Vs = h·t·ftd/1.5 = 12 kN for ftd = 0.075 MPa, and then 60%, 40% or 10% of it (C8.7.1.3.1.1).
    [Theory]
    [InlineData("rc", 0.6)]
    [InlineData("timber", 0.4)]
    [InlineData("arch", 0.1)]
    public void A_spandrel_that_cracks_drops_to_its_lintels_residual(string lintel, double share)
    {
        static double BaseShear(double spandrel) => (Mu(100 - spandrel) + Mu(100 + spandrel) + 3 * spandrel) / 3;
        PushoverResult result = Run(Portal.With("tau0: 0.1", "tau0: 0.05").With("tie: 40", $"tie: 100, lintel: {lintel}")
            .With("control: top", "control: top, strength_drop: 0.9, target: 0.025"));

        Assert.Contains(result.Events, happened => happened is { Member: "link", Kind: "residual" });
        Near.Relative(BaseShear(12), result.Curve.BaseShear.Max(), 2e-3);
        Near.Relative(BaseShear(12 * share), result.Curve.BaseShear[^1], 2e-3);
    }

    // With the piers 0.4 m apart under a rigid beam, the first lifts. The second takes all 200 kN, and its head holds the moment of
    // the first one's load: V·h = Mu(200) + 100 kN·0.4 m.
    [Fact]
    public void A_pier_that_would_be_in_tension_lifts_and_carries_nothing()
    {
        string model = Portal.With("base2: [3, 0], top2: [3, 3]", "base2: [0.4, 0], top2: [0.4, 3]").With("tau0: 0.1", "tau0: 0.5")
            .With("  link: {nodes: [top, top2], section: S, type: spandrel, rigid_ends: [0.5, 0.5], tie: 40}",
                "rigid_bodies: {beam: {nodes: [top, top2]}}");
        PushoverResult result = Run(model);
        Assert.Contains(result.Events, happened => happened is { Member: "left", Location: "uplift" });
        Near.Relative((Mu(200) + 100 * 0.4) / 3, result.Curve.BaseShear.Max(), 5e-3);
    }

    [Fact]
    public void A_failed_pier_still_carries_its_weight_while_the_other_goes_on()
    {
        string model = Portal.With("base2: [3, 0]", "base2: [3, 1.5]").With(", tie: 40", "")
            .With("control: top", "control: top, strength_drop: 1");
        PushoverResult result = Run(model);

        PushoverEvent[] failures = [.. result.Events.Where(happened => happened.Kind == "failure")];
        Assert.Equal(["right", "left"], failures.Select(failure => failure.Member));
        Near.Relative(Mu(100) / 3, failures[1].BaseShear, 2e-3);
        Assert.True(Math.Abs(result.FinalShape["top2"].Uz) < 1e-6);
    }

    [Fact]
    public void A_pier_that_gravity_crushes_is_no_solver_failure() =>
        Assert.Matches("cannot carry its gravity loads: past (49|50)%", Yaml.Failure(Pier.With("fz: -100", "fz: -1530")));

    [Theory]
    [InlineData("type: pier}", "type: spandrel}", "stands upright")]
    [InlineData("type: pier}", "type: pier, release: {end: [My]}}", "no releases")]
    [InlineData("type: pier}", "type: pier, tie: 10}", "Only a spandrel")]
    [InlineData("shape: rectangle, b: 0.3, h: 1,", "shape: circle, d: 1,", "not a rectangle of masonry")]
    public void A_panel_that_the_codes_rules_do_not_fit_is_refused(string old, string slip, string cause) =>
        Assert.Contains(cause, Assert.Single(Assert.Throws<InputException>(() => Yaml.Run(Pier.With(old, slip))).Errors).Cause);

    private static double Mu(double load) => load / 2 * (1 - load / 765);

    private static PushoverResult Run(string model) => Yaml.Run(model).Of<PushoverResult>();
}
