using FemSeismic.Ntc;
using static FemSeismic.Tests.WorkedExamples.BracedBay;

namespace FemSeismic.Tests.WorkedExamples;

// A published NTC 2008 design example (no author stated): an eight-storey inverted-V frame in Catania, q = 2.5, in its final design.
// "Reference" values are those of an independent plane-frame model.
public class EightStoreyInvertedVTests
{
    // The lowest columns are an HEB500 with two IPE200.
    private static Project Frame { get; } = InvertedV(
        (Generic(295.6, 107_200), Rolled("HEA600", "S275"), Tube(67.25, 6523)),
        (Generic(295.6, 107_200), Rolled("HEA600", "S275"), Tube(67.25, 6523)),
        (Rolled("HEB400", "S275"), Rolled("HEA650", "S275"), Tube(66.64, 4828)),
        (Rolled("HEB400", "S275"), Rolled("HEA600", "S275"), Tube(58.73, 4368)),
        (Rolled("HEB260"), Rolled("HEA600"), Tube(53.05, 3232)),
        (Rolled("HEB260"), Rolled("HEA550"), Tube(45.95, 2115)),
        (Rolled("HEB160"), Rolled("HEA500"), Tube(37.37, 1442)),
        (Rolled("HEB160"), Rolled("HEA450"), Tube(25.14, 695))).WithRigidFloors();

    private static LateralForceAnalysis Lateral => new() { Q = 2.5 };

    [Theory]
    [InlineData("SLO", 60, 0.0829, 2.5317, 0.2700)]
    [InlineData("SLD", 101, 0.1028, 2.5140, 0.2849)]
    [InlineData("SLV", 949, 0.2807, 2.4272, 0.4385)]
    [InlineData("SLC", 1950, 0.3953, 2.3917, 0.5059)]
    public void The_hazard_between_return_periods_is_the_recomputed_one(string state, double years, double ag, double f0, double tcStar)
    {
        Site site = DesignSite with
        {
            UseClass = UseClass.IV,
            Hazard =
            [
                ("30", Hazard(0.063, 2.553, 0.245)), ("50", Hazard(0.077, 2.547, 0.263)), ("72", Hazard(0.089, 2.517, 0.277)),
                ("101", Hazard(0.103, 2.514, 0.285)), ("140", Hazard(0.119, 2.464, 0.294)), ("201", Hazard(0.140, 2.464, 0.313)),
                ("475", Hazard(0.207, 2.459, 0.358)), ("975", Hazard(0.284, 2.426, 0.442)), ("2475", Hazard(0.443, 2.380, 0.530)),
            ],
        };

        SiteSpectrum spectrum = (Frame with { Site = site }).Run(new ModalAnalysis()).Site!.LimitStates[state];

        Assert.Equal(years, spectrum.ReturnPeriod, tolerance: 0.5);
        Series.Absolute([ag, f0, tcStar], [spectrum.Ag, spectrum.F0, spectrum.TcStar], 0.0001);
    }

    [Fact]
    public void The_first_pass_gives_the_published_spectrum_and_forces()
    {
        ProjectResults results = Frame.Run(Lateral with { Period = Period.Code });

        var (spectrum, x) = (results.Site!.LimitStates["SLV"], results.AlongX());
        Series.Absolute([1.289, 0.201, 0.603, 2.712, 0.582], [spectrum.S, spectrum.TB, spectrum.TC, spectrum.TD, x.Period], 0.0005);
        Series.Relative([3.464, 3457.41], [G * x.Sd, x.BaseShear], 0.0002);
        Series.Relative([96.04, 192.08, 288.12, 384.16, 480.20, 576.24, 672.27, 768.31], x.Storeys.Select(storey => storey.Force), 0.0002);
    }

    [Fact]
    public void The_modes_are_the_reference_ones()
    {
        ProjectResults results = Frame.Run(new ModalAnalysis { Modes = 3 });

        Series.Relative([0.9996, 0.3477, 0.1960], results.Periods(), 0.001);
        Series.Absolute([0.724, 0.186, 0.047], results.Of<ModalResult>().Modes.Select(mode => mode.MassRatio.X), 0.001);
    }

    [Fact]
    public void At_the_modal_period_the_shears_drifts_and_theta_are_the_published_ones()
    {
        DirectionResult x = Frame.Run(Lateral).AlongX();

        double[] drifts = [.. x.Storeys.Select(storey => 1000 * x.MuD * storey.Drift)];
        Series.Relative(
            [2083.96, 2026.07, 1910.29, 1736.62, 1505.07, 1215.64, 868.30, 463.10], x.Storeys.Select(storey => storey.Shear), 0.002);
        Series.Relative([16.39, 20.42, 23.19, 27.66, 29.82, 31.74, 31.57, 30.18], drifts, 0.015);
        Series.Absolute([0.027, 0.031, 0.032, 0.035, 0.035, 0.034, 0.032, 0.028], x.Storeys.Select(storey => storey.Theta), 0.001);
        // The reference model's drifts.
        Series.Relative([16.59, 20.25, 23.25, 27.51, 29.79, 31.69, 31.54, 30.16], drifts, 0.002);
    }

    // The example finds these by statics, with no shear in the columns; the stiff lowest ones take about 1%.
    [Fact]
    public void The_braces_and_columns_take_the_published_forces()
    {
        DirectionResult x = Frame.Run(Lateral).AlongX();

        Series.Relative(
            [1350.81, 1313.29, 1238.24, 1125.67, 975.58, 787.97, 562.83, 300.18], x.Up("braceL").Select(forces => forces.N), 0.015);
        // NEd = NG + k·NE. The example does not print k; its seventh storey implies (571.11 − 320)/(300.18·sin α) = 1.3145.
        Series.Relative([6553.24, 5294.64, 4098.82, 2997.18, 2021.08, 1201.93, 571.11, 160],
            x.Up("columnL").Select((forces, below) => ColumnLoad * (8 - below) + 1.3145 * forces.N), 0.005);
    }

    [Fact]
    public void The_buckling_resistances_are_the_published_ones_and_the_lowest_brace_just_fails()
    {
        ProjectResults results = Frame.Run(Lateral with { Check = true });

        Series.Relative(
            [1358.23, 1358.23, 1294.43, 1145.48, 998.46, 805.29, 615.24, 350.81], results.BucklingResistances("braceL"), 0.0005);
        Series.Relative([4536.70, 4536.70, 2175.79, 2175.79, 746.35, 746.35],
            Enumerable.Range(3, 6).Select(s => results.CheckOf($"columnL{s}", "flexural").Capacity.Value), 0.0005);
        // The example prints an overstrength of 1.00 for a demand of 1363.92 kN on 1358.23 kN.
        Check lowest = results.CheckOf("braceL1", "flexural");
        Near.Relative(1363.92, lowest.Demand.Value, 0.015);
        Assert.False(lowest.Satisfied);
    }

    // The tubes of the first pass that the final design does not use. The example misnames the 260x10 as a 250x10.
    [Theory]
    [InlineData(30.14, 1189, 674.56, 500.55)]
    [InlineData(92.57, 8708, 2071.80, 1863.14)]
    [InlineData(96.57, 9866, 2161.33, 1961.29)]
    [InlineData(106.60, 13_199, 2385.81, 2204.37)]
    [InlineData(112.60, 15_520, 2520.10, 2348.46)]
    public void The_first_pass_has_the_published_resistances(double area, double inertia, double plastic, double buckling)
    {
        ProjectResults results = InvertedV((Rolled("HEB320"), Rolled("HEA700"), Tube(area, inertia))).Run(Lateral with { Check = true });

        double Capacity(string member, string check) => results.CheckOf(member, check).Capacity.Value;
        Series.Relative([plastic, buckling, 3105.67],
            [Capacity("braceL1", "tension"), Capacity("braceL1", "flexural"), Capacity("columnL1", "flexural")], 0.0005);
    }
}
