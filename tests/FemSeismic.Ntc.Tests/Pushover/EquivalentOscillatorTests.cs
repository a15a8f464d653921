using CsCheck;
using static FemSeismic.Ntc.Tests.ForceCurveTests;

namespace FemSeismic.Ntc.Tests;

public class EquivalentOscillatorTests
{
    // By hand. In the third row the area is 0.3 + 3.2 = 3.5 kN·m, so Fy = 6000·(0.05 − √(0.0025 − 7/6000)).
    [Theory]
    [InlineData(10000, 100, new[] { 0, 0, 0.01, 100, 0.05, 100 })]
    [InlineData(10000, 100, new[] { 0, 0, 0.01, 100 })]
    [InlineData(6000, 80.910977, new[] { 0.01, 60, 0.05, 100 })]
    [InlineData(10000, 100, new[] { 0.001, 10, 0.003, 30, 0.007, 70, 0.01, 100 })]
    [InlineData(6000, 100, new[] { 0.01, 60, 0.011, 100, 0.02, 100 })] // stiffening: no equal areas
    public void The_bilinear_of_a_simple_curve(double stiffness, double yield, double[] points)
    {
        var oscillator = EquivalentOscillator.Fit(Curve(points), 1.25, 10, 0.6);
        Near.Relative(stiffness, oscillator.Stiffness);
        Near.Relative(yield / 1.25, oscillator.YieldForce, 1e-7);
        Near.Relative(points[^2] / 1.25, oscillator.UltimateDisplacement);
    }

    // Two rows of the 2022 calculation report on a masonry building in Sarezzo (1.74 and 1.93 mm), and [C7.3.8] by hand.
    [Theory]
    [InlineData(656.886, 2.11406e6, 3138.273, 1.148, 0.1108, 1.004, 0.001734)]
    [InlineData(970.409, 2.63728e6, 4785.815, 1, 0.1205, 1.017, 0.001930)]
    [InlineData(200, 8e4, 400, 1, 0.3142, 2.849, 0.01836)]
    public void Demand_at_SLV(double mass, double stiffness, double yield, double gamma, double period, double q, double demand)
    {
        var spectrum = PublishedSites.Sarezzo.SpectrumOf(LimitState.SLV);
        var oscillator = new EquivalentOscillator(gamma, mass, stiffness, yield, 1, yield);
        Assert.Equal(period, oscillator.Period, 5e-5);
        Assert.Equal(q, oscillator.StrengthRatio(spectrum), 1e-3);
        Near.Relative(demand, gamma * oscillator.Demand(spectrum), 5e-4);
    }

    [Fact]
    public void The_bilinear_has_the_area_of_the_curve() =>
        Gen.Select(Gen.Double[0.001, 0.02], Gen.Double[0.3, 1], Gen.Double[2, 5], Gen.Double[0.8, 1], Gen.Double[1, 1.8])
            .Cases().ForEach(sample =>
            {
                var (first, cracking, ductility, residual, gamma) = sample;
                double peakAt = first * ductility / cracking;
                double area = 50 * (cracking * first + (cracking + 1) * (peakAt - first) + (1 + residual) * peakAt);
                var fit = EquivalentOscillator.Fit(Curve(first, 100 * cracking, peakAt, 100, 2 * peakAt, 100 * residual), gamma, 10, 0.7);
                Near.Relative(area, fit.Area * gamma * gamma);
            });
}
