using AngleSharp.Dom;

namespace FemSeismic.Reports.Tests.Chapters;

public class AnalysisChaptersTests
{
    private readonly IElement page = Page.Of(new Sample().Results);

    [Fact]
    public void Statics_finds_the_extremes_inside_a_span_and_drops_round_off()
    {
        var statics = page.Chapter("Statics: sls");
        var extremes = statics.Table("Extreme");

        Assert.Equal("1.3 × dead", statics.Fact("Loads"));
        Assert.Equal(["ux [mm]", "N [kN]", "My [kN·m]"], extremes.Texts("td:first-child"));
        Assert.Equal(["Quantity: My [kN·m]", "Least: -30.00", "Where: member beam", "Greatest: 45.00", "Where: member beam"],
            extremes.Row(2));
        Assert.Equal(["Node: a", "Fx kN: 4.50", "Fz kN: 61.25", "My kN·m: -7.75"], statics.Table("Reactions").Row(0));
    }

    [Fact]
    public void A_deformed_shape_is_magnified_by_the_factor_in_its_caption()
    {
        var figure = page.Chapter("Statics: sls").One("figure");
        var (atRest, sagging) = (figure.One(".undeformed").Lines()[2], figure.One(".deformed").Lines()[2]);

        Assert.Contains("displacements × 50.", figure.One("figcaption").TextContent);
        Assert.Equal(50 * 0.008, 6 * (sagging[1].Y - atRest[0].Y) / (atRest[1].X - atRest[0].X), 0.005);
    }

    [Fact]
    public void An_envelope_takes_each_extreme_from_its_own_side()
    {
        var envelope = page.Chapter("Combinations: uls");

        Assert.Equal(["Name: ULS1", "Loads: 1.3 × dead"], envelope.Table("Combinations").Row(0));
        Assert.Equal(["-30.00", "90.00"], envelope.Table("Extreme").Texts("tr:last-child td.n"));
        Assert.Equal("Fz kN: 122.50", envelope.Table("Greatest reactions").Row(0)[2]);
    }

    [Fact]
    public void Buckling_between_still_nodes_is_said_and_not_magnified()
    {
        var figures = page.Chapter("Buckling: buck").QuerySelectorAll("figure");

        Assert.Equal("Mode 1: αcr = 12.34", figures[0].One("figcaption").TextContent);
        Assert.Contains("bows between its nodes", figures[1].One("figcaption").TextContent);
        Assert.Equal(figures[1].One(".undeformed").Lines()[0][^1], figures[1].One(".deformed").Lines()[0][^1]);
    }

    [Fact]
    public void Modal_masses_add_up()
    {
        var modes = page.Chapter("Modal analysis: modes");

        Assert.Equal(["Mode: 2", "Period s: 0.125", "Frequency Hz: 8.000", "Mass X %: 15.0", "Sum X %: 95.0"], modes.Table("Modes").Row(1));
        Assert.Equal(["Mode 1: T = 0.542 s, X 80%", "Mode 2: T = 0.125 s, X 15%"], modes.Texts("figcaption"));
    }

    [Fact]
    public void Lateral_forces_show_three_periods_and_the_storeys()
    {
        var lateral = page.Chapter("Lateral forces: lin");

        Assert.Equal("q0 = 2.5, KR = 1", lateral.Fact("q from (§7.3.1)"));
        Assert.Equal(
            ["Direction: X", "Modal s: 0.542", "C1·H^(3/4) s: 0.346", "2√d s: 0.611", "C1: 0.050", "Used s: 0.542", "Source: modal"],
            lateral.Table("Fundamental").Row(0));
        Assert.Equal(["Direction: X", "T1 s: 0.542", "Sd(T1) g: 0.2738", "λ: 0.85", "Base shear kN: 91.90", "μd: 2.60",
            "Accidental eccentricity m: 0.300"],
            lateral.Table("Seismic action").Row(0));
        Assert.Equal(
        [
            "Storey: 1", "Force kN: 90.10", "Shear kN: 91.90", "Displacement mm: 12.30", "Drift mm: 11.80", "Largest drift mm: 13.20",
            "Largest drift / h ‰: 4.40", "θ: 0.034",
        ], lateral.Table("Storeys").Row(0));
        Assert.Equal(["Quantity: N [kN]", "Peak ±: 183.0", "Where: member left"], lateral.Table("Peaks").Row(1));
    }

    [Fact]
    public void A_pushover_lists_its_system_limit_states_and_events()
    {
        var pushover = page.Chapter("Pushover: push");

        Assert.Equal(["Γ: 1.250", "m* t: 32.20", "k* kN/m: 20000", "F*y kN: 192.0", "d*y mm: 9.60", "d*u mm: 40.00", "T* s: 0.252"],
            pushover.Table("Equivalent").Row(0));
        Assert.Equal(
        [
            "Limit state: SLV", "Demand mm: 21.30", "Capacity mm: 37.50", "q*: 1.16", "PGA demand g: 0.286", "PGA capacity g: 0.441",
            "TR capacity years: ≥ 2475", "ζE: 1.542", "Outcome: satisfied",
        ], pushover.Table("Limit states").Row(0));
        Assert.Equal(["Member: brace", "Where: N", "Event: yield", "Displacement mm: 10.00", "Base shear kN: 200.0", "Order: 1"],
            pushover.Table("Events").Row(0));
    }

    // By hand: the knee is 1.25 × (9.6 mm, 192 kN); at 37.5 mm the curve has 200 + 80 × 27.5/40 = 255 kN.
    [Fact]
    public void The_bilinear_is_drawn_times_gamma_and_the_capacity_lies_on_the_curve()
    {
        var chart = page.Chapter("Pushover: push").QuerySelector("svg")!;
        var bilinear = chart.QuerySelectorAll(".curve")[1].Lines()[0].Select(pixel => chart.Read(pixel)).ToArray();
        var capacity = chart.Read(chart.One("circle.mark").Centre());

        Assert.Equal(12, bilinear[1].X, 0.02);
        Assert.Equal(240, bilinear[1].Y, 0.2);
        Assert.Equal(50, bilinear[2].X, 0.02);
        Assert.Equal(21.3, chart.Read(chart.One(".vertical").Lines()[0][0]).X, 0.02);
        Assert.Equal(37.5, capacity.X, 0.02);
        Assert.Equal(255, capacity.Y, 0.2);
    }
}
