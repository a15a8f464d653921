namespace FemSeismic.Ntc.Tests;

public class SecondOrderTests
{
    // [7.3.9] by hand, with TC = 0.5 s.
    [Theory]
    [InlineData(3, 0.6, 3)]
    [InlineData(3, 0.25, 5)]
    [InlineData(3, 0.05, 11)]
    [InlineData(1, 0, 1)]
    public void Short_periods_need_more_ductility(double q, double period, double expected) =>
        Near.Relative(expected, SecondOrder.DisplacementDuctility(q, period, 0.5));

    // The first storey of published NTC 2008 design examples A and B, and the seventh of C; drifts are printed with q in them.
    [Theory]
    [InlineData(5760, 0.01386, 2.5, 1238, 0.020, 1)]
    [InlineData(11520, 0.01639, 2.5, 2083.96, 0.027, 1)]
    [InlineData(2880, 0.05883, 6, 296, 0.1735, 1.21)]
    public void Published_sensitivities(double load, double drift, double q, double shear, double theta, double amplification)
    {
        var check = SecondOrder.Sensitivity(CodeEdition.NTC2008, load, drift / q, q, shear, 3.3);
        Assert.Equal(theta, check.Demand.Value, 5e-4);
        Assert.Equal(amplification, SecondOrder.Amplification(check.Demand.Value)!.Value, 0.005);
        Assert.True(check.Satisfied);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(0)]
    public void Beyond_the_linear_limit_the_check_fails_and_no_factor_is_given(double shear)
    {
        var check = SecondOrder.Sensitivity(CodeEdition.NTC2018, 2500, 0.01, 3, shear, 3);
        Assert.False(check.Satisfied);
        Assert.Null(SecondOrder.Amplification(check.Demand.Value));
    }
}
