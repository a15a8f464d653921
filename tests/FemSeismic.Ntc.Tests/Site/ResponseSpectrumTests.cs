using CsCheck;
using static FemSeismic.Ntc.CodeEdition;
using static FemSeismic.Ntc.LimitState;

namespace FemSeismic.Ntc.Tests;

public class ResponseSpectrumTests
{
    // Plateau 0.5 g, TB = 0.1, TC = 0.3 and TD = 2.4 s.
    private static readonly ResponseSpectrum Rock = new(new(0.2, 2.5, 0.3), SoilClass.A, Topography.T1);

    // The 2022 calculation report on a masonry building in Sarezzo; it prints rounded inputs.
    [Theory]
    [InlineData(SLO, 1.50, 1.72, 0.129, 0.387, 1.798)]
    [InlineData(SLD, 1.50, 1.66, 0.138, 0.415, 1.857)]
    [InlineData(SLV, 1.46, 1.59, 0.151, 0.453, 2.251)]
    [InlineData(SLC, 1.39, 1.57, 0.154, 0.463, 2.425)]
    public void Parameters_match_a_real_report(LimitState state, double ss, double cc, double tb, double tc, double td)
    {
        var spectrum = PublishedSites.Sarezzo.SpectrumOf(state);
        Assert.Equal(ss, spectrum.Ss, 0.005);
        Assert.Equal(cc, spectrum.Cc, 0.005);
        Assert.Equal(tb, spectrum.TB, 0.001);
        Assert.Equal(tc, spectrum.TC, 0.001);
        Assert.Equal(td, spectrum.TD, 0.001);
    }

    // Published NTC 2008 design examples A (four limit states, with its misprinted S put right) and B.
    [Theory]
    [InlineData(0.064, 2.553, 0.241, 1.500, 0.405, 1.856, 0.2451)]
    [InlineData(0.078, 2.549, 0.263, 1.500, 0.429, 1.912, 0.2982)]
    [InlineData(0.205, 2.470, 0.355, 1.396, 0.525, 2.420, 0.7070)]
    [InlineData(0.280, 2.445, 0.438, 1.289, 0.604, 2.720, 0.8826)]
    [InlineData(0.278, 2.463, 0.437, 1.289, 0.603, 2.712, 0.8827)]
    public void Parameters_match_published_designs(double ag, double f0, double tcStar, double s, double tc, double td, double plateau)
    {
        var spectrum = PublishedSites.OnSoilC(ag, f0, tcStar);
        Assert.Equal(s, spectrum.S, 5e-4);
        Assert.Equal(tc, spectrum.TC, 5e-4);
        Assert.Equal(td, spectrum.TD, 5e-4);
        Assert.Equal(plateau, spectrum.Elastic(0.3), 5e-5);
    }

    // Tab. 3.2.IV and 3.2.VII by hand, with F0 = 2.5 and Tc* = 0.25 s: the upper bound, the line and the lower bound of Ss.
    [Theory]
    [InlineData(SoilClass.A, 1.0, 1.0, 1.0, 1.0, 4.5)]
    [InlineData(SoilClass.B, 1.2, 1.1, 1.0, 1.45146, 5)]
    [InlineData(SoilClass.C, 1.5, 1.25, 1.0, 1.65909, 6)]
    [InlineData(SoilClass.D, 1.8, 1.275, 0.9, 2.5, 6)]
    [InlineData(SoilClass.E, 1.6, 1.175, 1.0, 2.00227, 6)]
    public void Each_soil_has_its_amplification(SoilClass soil, double weak, double middle, double strong, double cc, double te)
    {
        ResponseSpectrum At(double ag) => new(new(ag, 2.5, 0.25), soil, Topography.T1);
        Near.Relative(weak, At(0.05).Ss);
        Near.Relative(middle, At(0.3).Ss);
        Near.Relative(strong, At(0.6).Ss);
        Near.Relative(cc, At(0.3).Cc, 1e-5);
        Assert.Equal(te, At(0.3).TE);
    }

    // Tab. 3.2.V.
    [Theory]
    [InlineData(Topography.T1, 1, 1.0)]
    [InlineData(Topography.T2, 1, 1.2)]
    [InlineData(Topography.T3, 1, 1.2)]
    [InlineData(Topography.T4, 1, 1.4)]
    [InlineData(Topography.T4, 0.5, 1.2)]
    [InlineData(Topography.T4, 0, 1.0)]
    public void Topography_amplifies_by_height_on_the_slope(Topography topography, double heightRatio, double st) =>
        Near.Relative(st, new ResponseSpectrum(new(0.2, 2.5, 0.3), SoilClass.A, topography, heightRatio).S);

    // [3.2.2] by hand; q = 4 puts 0.125 g on the plateau and the floor at 0.04 g.
    [Theory]
    [InlineData(0, 0.2, 0.2)]
    [InlineData(0.05, 0.35, 0.1625)]
    [InlineData(0.2, 0.5, 0.125)]
    [InlineData(0.6, 0.25, 0.0625)]
    [InlineData(3, 0.04, 0.04)]
    public void Each_horizontal_branch(double period, double elastic, double design)
    {
        Near.Relative(elastic, Rock.Elastic(period));
        Near.Relative(design, Rock.Design(NTC2018, SLV, period, 4));
    }

    // [3.2.8] by hand: ag = 0.25 gives Fv = 1.6875, and ST = 1.2 a plateau of 0.50625 g whatever the soil.
    [Theory]
    [InlineData(0, 0.2025, 0.2025)]
    [InlineData(0.1, 0.50625, 0.3375)]
    [InlineData(0.3, 0.253125, 0.16875)]
    [InlineData(1.5, 0.03375, 0.05)]
    public void Each_vertical_branch(double period, double elastic, double design)
    {
        var spectrum = new ResponseSpectrum(new(0.25, 2.5, 0.3), SoilClass.D, Topography.T2);
        Near.Relative(elastic, spectrum.VerticalElastic(period));
        Near.Relative(design, spectrum.VerticalDesign(NTC2018, SLV, period, BehaviourFactorLimits.Vertical(4)));
    }

    // §3.2.3.4 and §3.2.3.5: Se(4 s) = 0.0225 g lies below the floor.
    [Theory]
    [InlineData(NTC2018, SLO, 0.0225)]
    [InlineData(NTC2018, SLD, 0.04)]
    [InlineData(NTC2008, SLD, 0.0225)]
    [InlineData(NTC2008, SLV, 0.04)]
    public void The_floor_depends_on_the_limit_state_and_not_on_q(CodeEdition edition, LimitState state, double expected) =>
        Near.Relative(expected, Rock.Design(edition, state, 4, 1));

    // [3.2.4] by hand.
    [Theory]
    [InlineData(0, 1.414214)]
    [InlineData(0.05, 1)]
    [InlineData(0.20, 0.632456)]
    [InlineData(0.50, 0.55)]
    public void Damping_scales_the_plateau_unless_q_stands_in_for_it(double damping, double eta)
    {
        Near.Relative(0.5 * eta, Rock.Elastic(0.2, damping), 1e-6);
        Near.Relative(0.5 * eta, Rock.Design(NTC2018, SLV, 0.2, 1, damping), 1e-6);
        Near.Relative(0.25, Rock.Design(NTC2018, SLV, 0.2, 2, damping));
    }

    // [3.2.10] to [3.2.12] by hand: dg = 0.025 × 1.962 × 0.3 × 2.4.
    [Theory]
    [InlineData(1, 0.03727353)]
    [InlineData(7.25, 1.75 * 0.035316)]
    [InlineData(12, 0.035316)]
    public void Each_displacement_branch(double period, double expected) => Near.Relative(expected, Rock.Displacement(period), 1e-6);

    [Theory]
    [InlineData(0.149, false)]
    [InlineData(0.15, true)]
    public void The_vertical_component_counts_from_a_threshold(double ag, bool needed) =>
        Assert.Equal(needed, PublishedSites.OnSoilC(ag, 2.5, 0.3).NeedsVerticalComponent);

    [Fact]
    public void Spectra_are_continuous_at_their_corners() =>
        Gen.Select(Gen.Double[0.02, 0.6], Gen.Double[2.2, 3.2], Gen.Double[0.15, 0.6], Gen.Enum<SoilClass>(), Gen.Double[1, 6])
            .Cases().ForEach(sample =>
            {
                var (ag, f0, tcStar, soil, q) = sample;
                var spectrum = new ResponseSpectrum(new(ag, f0, tcStar), soil, Topography.T2);
                foreach (double corner in new[] { spectrum.TB, spectrum.TC, spectrum.TD, 0.05, 0.15, 1, 10 })
                {
                    double before = corner - 1e-12, after = corner + 1e-12;
                    Near.Relative(spectrum.Design(NTC2018, SLV, before, q), spectrum.Design(NTC2018, SLV, after, q));
                    Near.Relative(spectrum.Elastic(before), spectrum.Elastic(after));
                    Near.Relative(spectrum.VerticalElastic(before), spectrum.VerticalElastic(after));
                    Near.Relative(spectrum.Displacement(before), spectrum.Displacement(after));
                }
            });
}
