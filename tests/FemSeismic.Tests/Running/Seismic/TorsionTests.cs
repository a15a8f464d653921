namespace FemSeismic.Tests.Running.Seismic;

// A rigid floor of 6 × 4 m on four springs, with all its periods on the plateau. Expected values: its three equations of motion by hand.
public class TorsionTests
{
    private const string Deck = Space + Rock + """
        nodes:
          sw: [10, 20, 3]
          se: [16, 20, 3]
          ne: [16, 24, 3]
          nw: [10, 24, 3]
          sw0: [10, 20, 0]
          se0: [16, 20, 0]
          ne0: [16, 24, 0]
          nw0: [10, 24, 0]
        supports: {sw0: fixed, se0: fixed, ne0: fixed, nw0: fixed, sw: &level [uz, rx, ry], se: *level, ne: *level, nw: *level}
        links:
          sw: {nodes: [sw0, sw], stiffness: &south {ux: 4000, uy: 4000}}
          se: {nodes: [se0, se], stiffness: *south}
          ne: {nodes: [ne0, ne], stiffness: &north {ux: 4000, uy: 4000}}
          nw: {nodes: [nw0, nw], stiffness: *north}
        diaphragms: {floor: {z: 3}}
        masses: {sw: 10, se: 10, ne: 10, nw: 10}

        """;

    private const double Shear = Plateau * 40 * G, Lateral = 16_000, Torsional = 4 * 4000 * (3 * 3 + 2 * 2);

    private static string StifferNorth => Deck.With("&south {ux: 4000", "&south {ux: 2000").With("&north {ux: 4000", "&north {ux: 6000");

    [Theory]
    [InlineData("type: spectrum", 0.05 * 4, 0.05 * 6)]
    [InlineData("type: lateral_force", 0.05 * 4, 0.05 * 6)]
    [InlineData("type: spectrum, eccentricity: 0.1, plan: [9, 5]", 0.1 * 5, 0.1 * 9)]
    public void Accidental_torsion_loads_every_corner_and_the_other_direction_adds_30_per_cent(string settings, double ofX, double ofY)
    {
        SeismicResult result = Run(Deck, $"{settings}, q: 1").Of<SeismicResult>();

        var (x, y) = (result.Directions["X"], result.Directions["Y"]);
        double sway = Shear / Lateral, turnOfX = Shear * ofX / Torsional, turnOfY = Shear * ofY / Torsional;
        double[] combined = [sway + 2 * turnOfX + 0.3 * 2 * turnOfY, sway + 3 * turnOfY + 0.3 * 3 * turnOfX];
        Series.Relative([ofX, ofY, Shear, Shear], [x.Eccentricity, y.Eccentricity, x.BaseShear, y.BaseShear]);
        foreach (string corner in new[] { "sw", "se", "ne", "nw" })
        {
            Near.Relative(sway + 2 * turnOfX, x.Response.Displacements[corner].Ux);
            Near.Relative(4000 * (sway + 3 * turnOfY), Math.Abs(y.Response.Reactions[corner + "0"].Fy));
            Series.Relative(combined, [result.Combined!.Displacements[corner].Ux, result.Combined.Displacements[corner].Uy]);
        }
        Series.Relative([sway, sway], [x.Storeys[0].Drift, y.Storeys[0].Drift]);
        Series.Relative(combined, [x.Storeys[0].MaxDrift, y.Storeys[0].MaxDrift]);
    }

    [Fact]
    public void The_drift_verdict_is_on_the_worst_column_and_not_on_the_centre()
    {
        ProjectResults results = Run(Deck, "type: lateral_force, limit_state: SLD, period: 0.2");

        Near.Relative(0.25 * 40 * G * (1 / Lateral + 3 * (0.3 + 0.3 * 0.2) / Torsional), results.CheckOf("storey 1, Y").Demand.Value);
    }

    [Fact]
    public void The_centres_of_mass_and_stiffness_are_the_weighted_means()
    {
        Storey storey = Assert.Single(Run(StifferNorth.With("se: 10", "se: 30"), "type: spectrum, q: 1").Storeys);

        Series.Relative([60, 10 + 6 * 40 / 60.0, 20 + 4 * 20 / 60.0], [storey.Mass, storey.CentreOfMass.X, storey.CentreOfMass.Y]);
        Series.Relative([13, 20 + 4 * 0.75], [storey.CentreOfStiffness!.Value.X, storey.CentreOfStiffness.Value.Y]);
    }

    [Fact]
    public void A_real_eccentricity_splits_the_mass_between_two_close_modes()
    {
        DirectionResult x = Run(StifferNorth, "type: spectrum, q: 1, eccentricity: 0").AlongX();

        // Sway and twist alone both have ω² = 400; the coupling of 16 000 kN parts them, and each mode takes half the mass.
        double split = 16_000 / Math.Sqrt(40 * 520);
        Near.Relative(Cqc(Shear / 2, Shear / 2, Math.Sqrt((400 - split) / (400 + split))), x.BaseShear);
    }

    [Fact]
    public void A_static_force_at_the_centre_of_mass_loads_the_soft_side_more_and_so_does_the_eccentricity()
    {
        DirectionResult x = Run(StifferNorth, "type: lateral_force, q: 1").AlongX();

        // About the centre of stiffness, 3 m from the south side and 1 m from the north one; the force acts 1 ± 0.2 m south of it.
        const double AboutCentre = Torsional - Lateral;
        Series.Relative([Shear * (1 / Lateral + 1.2 * 3 / AboutCentre), Shear * (1 / Lateral - 0.8 * 1 / AboutCentre)],
            [x.Response.Displacements["sw"].Ux, x.Response.Displacements["nw"].Ux]);
    }

    [Fact]
    public void Leaving_out_a_direction_or_the_eccentricity_is_listed_as_not_checked()
    {
        ProjectResults results = Run(Deck, "type: spectrum, q: 1, directions: X, eccentricity: 0");

        Assert.Null(results.Of<SeismicResult>().Combined);
        Assert.Contains("were not combined", results.OmissionsOf("the structure"));
        Assert.Contains("Accidental torsion", results.OmissionsOf("the structure"));
    }

    private static ProjectResults Run(string model, string settings) => Yaml.Run($"{model}analyses:\n  quake: {{{settings}}}");
}
