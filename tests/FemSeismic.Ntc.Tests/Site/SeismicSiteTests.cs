using static FemSeismic.Ntc.LimitState;

namespace FemSeismic.Ntc.Tests;

public class SeismicSiteTests
{
    // NTC 2018 §2.4.3 and Tab. 3.2.I by hand; the floor of 35 years is Circolare 2019 Tab. C2.4.I.
    [Theory]
    [InlineData(10, UseClass.IV, 30, 35, 332, 682)]
    [InlineData(50, UseClass.I, 30, 35, 332, 682)]
    [InlineData(50, UseClass.II, 30, 50, 475, 975)]
    [InlineData(50, UseClass.III, 45, 75, 712, 1462)]
    [InlineData(50, UseClass.IV, 60, 101, 949, 1950)]
    [InlineData(100, UseClass.IV, 120, 201, 1898, 2475)]
    public void Return_periods_follow_life_and_class(double life, UseClass useClass, double slo, double sld, double slv, double slc)
    {
        double reference = ReturnPeriods.ReferencePeriod(life, useClass);
        Assert.Equal([slo, sld, slv, slc], Enum.GetValues<LimitState>().Select(state => Math.Round(ReturnPeriods.Of(state, reference))));
    }

    // Published NTC 2008 design example B, to its printed digits.
    [Theory]
    [InlineData(SLO, 0.083, 2.532, 0.270)]
    [InlineData(SLD, 0.103, 2.514, 0.285)]
    [InlineData(SLV, 0.281, 2.427, 0.439)]
    [InlineData(SLC, 0.395, 2.392, 0.506)]
    public void Nine_periods_interpolate_to_the_published_values(LimitState state, double ag, double f0, double tcStar)
    {
        var spectrum = SeismicSite.ByReturnPeriod(PublishedSites.Catania, 100, SoilClass.C, Topography.T1).SpectrumOf(state);
        Assert.Equal(ag, spectrum.Ag, 5e-4);
        Assert.Equal(f0, spectrum.F0, 5e-4);
        Assert.Equal(tcStar, spectrum.TcStar, 5e-4);
    }

    // Closed form: a straight line in logarithms maps the geometric mean to the geometric mean.
    [Fact]
    public void Interpolation_and_its_inverse_are_linear_in_logarithms()
    {
        var curve = new HazardCurve([(900, new(0.4, 2.4, 0.3)), (100, new(0.1, 2.4, 0.3))]);
        Near.Relative(0.2, curve.At(300).Ag);
        Near.Relative(300, curve.ReturnPeriodOf(0.2)!.Value);
        Assert.Equal(100, curve.ReturnPeriodOf(0.1));
        Assert.Null(curve.ReturnPeriodOf(0.09));
        Assert.Null(curve.ReturnPeriodOf(0.41));
        Assert.Contains("from 100 to 900 years", Assert.Throws<ClauseRangeException>(() => curve.At(950)).Problem);
    }

    [Fact]
    public void The_row_of_475_years_serves_SLV_alone()
    {
        var site = SeismicSite.ByReturnPeriod(new([(475, new(0.2, 2.4, 0.3))]), 50, SoilClass.A, Topography.T1);
        Assert.Equal([SLV], site.Spectra.Keys);
        Assert.Equal(0.2, site.SpectrumOf(SLV).Ag);
        Assert.Contains("SLD", Assert.Throws<ClauseRangeException>(() => site.SpectrumOf(SLD)).Fix);
    }

    [Fact]
    public void A_limit_state_that_was_not_given_has_no_spectrum()
    {
        var hazard = new Dictionary<LimitState, HazardParameters> { [SLC] = new(0.3, 2.4, 0.3), [SLD] = new(0.1, 2.4, 0.3) };
        Assert.Equal([SLD, SLC], SeismicSite.ByLimitState(hazard, 50, SoilClass.A, Topography.T1).Spectra.Keys);
    }

    [Fact]
    public void Limit_states_capped_at_2475_years_must_agree()
    {
        var hazard = new Dictionary<LimitState, HazardParameters> { [SLV] = new(0.3, 2.4, 0.3), [SLC] = new(0.3, 2.4, 0.3) };
        Assert.Equal(2, SeismicSite.ByLimitState(hazard, 300, SoilClass.A, Topography.T1).Spectra.Count);
        hazard[SLC] = new(0.4, 2.4, 0.3);
        Assert.Throws<ClauseRangeException>(() => SeismicSite.ByLimitState(hazard, 300, SoilClass.A, Topography.T1));
    }

    [Fact]
    public void A_hazard_that_cannot_be_right_is_refused()
    {
        Assert.Throws<ClauseRangeException>(() => new HazardCurve([]));
        Assert.Throws<ClauseRangeException>(() => new HazardCurve([(10, new(0.2, 2.4, 0.3))]));
        Assert.Throws<ClauseRangeException>(() => new HazardCurve([(50, new(0.2, 2.4, 0.3)), (475, new(0.1, 2.4, 0.3))]));
        Assert.Throws<ClauseRangeException>(() => new HazardParameters(double.NaN, 2.4, 0.3));
        Assert.Contains("from 0.001 to 1 g", Assert.Throws<ClauseRangeException>(() => new HazardParameters(2.05, 2.4, 0.3)).Fix);
    }

    // Closed form; outside the data TR = TR0·(PGA/PGA0)^(1/0.41).
    [Fact]
    public void The_return_period_of_a_PGA_says_how_far_the_data_support_it()
    {
        var site = SeismicSite.ByReturnPeriod(PublishedSites.Catania, 50, SoilClass.C, Topography.T1);
        var inside = site.ReturnPeriodOf(site.SpectrumAt(333).Pga);
        Near.Relative(333, inside.Years);
        Assert.Equal(ReturnPeriodBasis.Interpolated, inside.Basis);

        var below = site.ReturnPeriodOf(0.063 * 1.5 / 2);
        Near.Relative(5.5322, below.Years, 1e-4);
        Assert.Equal(ReturnPeriodBasis.Estimated, below.Basis);
        Assert.Equal(new(2475, ReturnPeriodBasis.LowerBound), site.ReturnPeriodOf(0.9));
    }
}
