namespace FemSeismic.Ntc.Tests;

public class ModalRulesTests
{
    // [7.3.5b] by hand, at 5% damping.
    [Theory]
    [InlineData(1.0, 1)]
    [InlineData(0.9, 0.4730)]
    [InlineData(0.8, 0.1656)]
    [InlineData(0.5, 0.0185)]
    public void Correlation_falls_as_periods_part(double period, double expected)
    {
        Assert.Equal(expected, ModalRules.Correlation(1, period), 5e-5);
        Assert.Equal(expected, ModalRules.Correlation(period, 1), 5e-5);
    }

    // By hand: √(100² + 80² − 2 × 0.47303 × 8000). Dropping the signs first would give 154.82.
    [Fact]
    public void Close_modes_of_opposite_sign_partly_cancel() =>
        Assert.Equal(93.98, Math.Sqrt(100 * 100 + 80 * 80 + 2 * ModalRules.Correlation(1, 0.9) * 100 * -80), 0.005);

    [Fact]
    public void Without_damping_only_equal_periods_correlate()
    {
        Assert.Equal(1, ModalRules.Correlation(0.5, 0.5, 0));
        Assert.Equal(0, ModalRules.Correlation(0.5, 0.4, 0));
    }

    [Theory]
    [InlineData(100, 50, 0, 115)]
    [InlineData(-50, 100, 10, 118)]
    [InlineData(10, -20, -100, 109)]
    public void The_largest_component_leads(double x, double y, double z, double expected) =>
        Near.Relative(expected, ModalRules.CombineDirections(x, y, z));

    [Theory]
    [InlineData(0.84, false)]
    [InlineData(0.86, true)]
    public void The_modes_must_reach_85_percent(double ratio, bool satisfied) =>
        Assert.Equal(satisfied, ModalRules.ParticipatingMass(CodeEdition.NTC2018, "X", ratio, 3).Satisfied);

    [Fact]
    public void The_eccentricity_is_a_twentieth_of_the_size() => Near.Relative(1.2, ModalRules.AccidentalEccentricity(24));
}
