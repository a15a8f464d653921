using static FemSeismic.Ntc.CodeEdition;

namespace FemSeismic.Ntc.Tests;

public class LateralForceMethodTests
{
    // Published NTC 2008 design examples A (with its misprinted S put right), B and C, then Ghersi's five-storey frame (unrounded Sd).
    [Theory]
    [InlineData(0.205, 2.470, 0.355, 0.050, 13.2, 2.5, 5760, 0.346, 1384.5)]
    [InlineData(0.278, 2.463, 0.437, 0.050, 26.4, 2.5, 11520, 0.582, 3457.41)]
    [InlineData(0.278, 2.463, 0.437, 0.075, 26.4, 6.0, 11520, 0.874, 994.5)]
    [InlineData(0.250, 2.410, 0.360, 0.075, 16.4, 5.85, 15756, 0.611, 1599.6)]
    public void Published_base_shears(double ag, double f0, double tcStar, double c1, double height, double q, double weight,
        double period, double shear)
    {
        var spectrum = PublishedSites.OnSoilC(ag, f0, tcStar);
        double t1 = LateralForceMethod.PeriodFromHeight(c1, height), lambda = LateralForceMethod.Lambda(t1, spectrum.TC, 4);
        Assert.Equal(period, t1, 5e-4);
        Near.Relative(shear, LateralForceMethod.BaseShear(spectrum.Design(NTC2008, LimitState.SLV, t1, q), weight, lambda), 5e-4);
        Assert.True(LateralForceMethod.PeriodLimit(NTC2008, t1, spectrum).Satisfied);
    }

    // A. Ghersi, "Progetto di edifici antisismici in cemento armato", five-storey frame.
    [Fact]
    public void Published_storey_forces() =>
        Assert.Equal([92.9, 215.6, 317.1, 418.6, 549.6],
            LateralForceMethod.StoreyForces(1593.7, [(3.6, 2632), (6.8, 3235), (10, 3235), (13.2, 3235), (16.4, 3419)]),
            (expected, actual) => Math.Abs(expected - actual) < 0.06);

    [Theory]
    [InlineData(0.99, 3, false, 0.85)]
    [InlineData(1.00, 3, false, 1)]
    [InlineData(0.30, 2, false, 1)]
    [InlineData(0.30, 3, true, 1)]
    public void Lambda_needs_three_storeys_and_a_short_period(double period, int storeys, bool irregularMasonry, double expected) =>
        Assert.Equal(expected, LateralForceMethod.Lambda(period, 0.5, storeys, irregularMasonry));

    [Theory]
    [InlineData(StructuralSystem.SteelFrame, 0.085)]
    [InlineData(StructuralSystem.RcFrame, 0.075)]
    [InlineData(StructuralSystem.SteelVBraces, 0.050)]
    [InlineData(StructuralSystem.Masonry, 0.050)]
    public void C1_follows_the_system(StructuralSystem system, double c1) => Assert.Equal(c1, LateralForceMethod.PeriodCoefficient(system));

    [Fact]
    public void The_period_from_a_displacement() => Near.Relative(0.6, LateralForceMethod.PeriodFromDisplacement(0.09));

    // By hand: TD = 2 s, and 2.5·TC is 0.75 or 2.5 s.
    [Theory]
    [InlineData(0.3, 0.75)]
    [InlineData(1.0, 2.0)]
    public void The_period_limit_is_the_lower_of_the_two(double tcStar, double limit)
    {
        var check = LateralForceMethod.PeriodLimit(NTC2018, 2.1, new(new(0.1, 2.5, tcStar), SoilClass.A, Topography.T1));
        Near.Relative(limit, check.Capacity.Value);
        Assert.False(check.Satisfied);
    }

    [Fact]
    public void Forces_need_a_weight_above_the_foundation() =>
        Assert.Throws<ClauseRangeException>(() => LateralForceMethod.StoreyForces(100, [(0, 50)]));
}
