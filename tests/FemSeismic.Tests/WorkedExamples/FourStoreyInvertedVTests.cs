using FemSeismic.IO;
using FemSeismic.Ntc;
using static FemSeismic.Tests.WorkedExamples.BracedBay;

namespace FemSeismic.Tests.WorkedExamples;

// A published NTC 2008 design example (no author stated): a four-storey inverted-V frame in Catania, q = 2.5. It takes S = 1.29 where
// its own data give 1.396, so its forces are 8.5% low. "Reference" values are those of an independent plane-frame model.
public class FourStoreyInvertedVTests
{
    private static Project Frame { get; } = InvertedV(
        (Rolled("HEB260"), Rolled("HEA600"), Tube(47.37, 2313)),
        (Rolled("HEB260"), Rolled("HEA600"), Tube(42.41, 2096)),
        (Rolled("HEB160"), Rolled("HEA550"), Tube(37.37, 1442)),
        (Rolled("HEB160"), Rolled("HEA450"), Tube(25.14, 695))) with
    {
        Site = new()
        {
            Soil = SoilClass.C,
            Hazard =
            [
                ("SLO", Hazard(0.064, 2.553, 0.241)), ("SLD", Hazard(0.078, 2.549, 0.263)),
                ("SLV", Hazard(0.205, 2.470, 0.355)), ("SLC", Hazard(0.280, 2.445, 0.438)),
            ],
        },
    };

    private static LateralForceAnalysis Lateral => new() { Q = 2.5, Period = Period.Code };

    [Theory]
    [InlineData("SLO", 1.500, 0.135, 0.405, 1.856, 0.2451)]
    [InlineData("SLD", 1.500, 0.143, 0.429, 1.912, 0.2982)]
    [InlineData("SLV", 1.396, 0.175, 0.525, 2.420, 0.7070)]
    [InlineData("SLC", 1.289, 0.201, 0.604, 2.720, 0.8826)]
    public void The_spectra_are_the_recomputed_ones(string state, double s, double tb, double tc, double td, double plateau)
    {
        SiteSpectrum spectrum = Frame.Run(new ModalAnalysis()).Site!.LimitStates[state];

        Series.Absolute([s, tb, tc, td], [spectrum.S, spectrum.TB, spectrum.TC, spectrum.TD], 0.0005);
        Assert.Equal(plateau, spectrum.Ag * spectrum.S * spectrum.F0, tolerance: 0.00005);
    }

    [Fact]
    public void With_rigid_floors_the_period_is_the_published_one_and_the_modes_are_the_reference_ones()
    {
        ProjectResults results = Frame.WithRigidFloors().Run(new ModalAnalysis { Modes = 3 });

        Assert.Equal(0.542, results.Periods().First(), tolerance: 0.0005);
        Series.Relative([0.5417, 0.2056, 0.1258], results.Periods(), 0.001);
        Series.Absolute([0.813, 0.138, 0.037], results.Of<ModalResult>().Modes.Select(mode => mode.MassRatio.X), 0.001);
    }

    [Fact]
    public void With_beams_that_stretch_the_modes_are_the_reference_ones()
    {
        ProjectResults results = Frame.Run(new ModalAnalysis { Modes = 3 });

        Series.Relative([0.5607, 0.2126, 0.1304], results.Periods(), 0.001);
        Series.Absolute([0.818, 0.134, 0.036], results.Of<ModalResult>().Modes.Select(mode => mode.MassRatio.X), 0.001);
    }

    [Fact]
    public void The_base_shear_is_the_recomputed_one()
    {
        DirectionResult x = Frame.WithRigidFloors().Run(Lateral).AlongX();

        Assert.Equal(0.346, x.Period, tolerance: 0.0005);
        Series.Relative([0.85, 0.2828, 1384.5], [x.Lambda!.Value, x.Sd, x.BaseShear], 0.0002);
    }

    [Fact]
    public void Under_the_published_base_shear_the_storeys_braces_and_columns_take_the_forces_of_the_example()
    {
        // On the plateau the forces go with 1/q, so this q gives the published 1275.6 kN.
        DirectionResult x = Frame.WithRigidFloors().Run(Lateral with { Q = 2.5 * 1384.5 / 1275.6 }).AlongX();

        Series.Absolute([127.6, 255.1, 382.7, 510.2], x.Storeys.Select(storey => storey.Force), 0.1);
        Series.Absolute([1275.6, 1148.0, 892.9, 510.2], x.Storeys.Select(storey => storey.Shear), 0.1);
        // Recomputed as V/(2·cos α), which leaves out the little shear that the continuous columns take.
        double[] braces = [826.8, 744.1, 578.8, 330.7];
        Series.Relative(braces, x.Up("braceL").Select(forces => forces.N), 0.005);
        Series.Relative(braces, x.Up("braceR").Select(forces => -forces.N), 0.005);
        // The published column forces hold the capacity factor 1.346.
        Series.Absolute([1415.2, 780.2, 284.8, 0], x.Up("columnL").Select(forces => 1.346 * forces.N), 3);
    }

    // The reference combines the modes by SRSS, which CQC departs from by under 1% at these periods.
    [Fact]
    public void The_spectrum_analysis_gives_the_reference_shears_and_drifts_and_the_published_theta()
    {
        DirectionResult x = Frame.WithRigidFloors().Run(new SpectrumAnalysis { Q = 2.5, Modes = 4 }).AlongX();

        Series.Relative([1304, 1174, 925, 558], x.Storeys.Select(storey => storey.Shear), 0.01);
        Series.Relative([14.59, 17.57, 17.78, 17.73], x.Storeys.Select(storey => 1000 * x.MuD * storey.Drift), 0.01);
        Series.Absolute([0.020, 0.020, 0.017, 0.014], x.Storeys.Select(storey => storey.Theta), 0.0006);
    }

    [Fact]
    public void The_buckling_resistances_are_the_published_ones_and_with_the_right_soil_factor_every_brace_fails()
    {
        ProjectResults results = Frame.WithRigidFloors().Run(Lateral with { Check = true });

        Series.Relative([844.9, 759.0, 615.24, 350.81], results.BucklingResistances("braceL"), 0.0005);
        Series.Relative([2175.8, 2175.8, 746.3, 746.3], results.BucklingResistances("columnL"), 0.0005);
        // The example's overstrengths, 1.02 to 1.06, do not cover 8.5% more force.
        Assert.All(["braceL1", "braceL2", "braceL3", "braceL4"], brace => Assert.False(results.CheckOf(brace, "flexural").Satisfied));
    }

    [Fact]
    public void The_model_that_ships_with_the_program_is_this_frame()
    {
        var file = ModelFile.Read(Repository.PathOf("models/braced-frame.yaml"));

        ProjectResults results = file.Run(null, TestContext.Current.CancellationToken);

        PeriodEstimates periods = results.AlongX("estimate").Periods!;
        Assert.Empty(results.Failures);
        Series.Absolute([0.542, 0.346], [periods.Modal, periods.Height], 0.0005);
        Series.Relative([844.9, 759.0, 615.24, 350.81], results.BucklingResistances("braceL"), 0.0005);
    }
}
