using FemSeismic.Cli.Summary;

namespace FemSeismic.Cli.Tests.Summary;

public class FiguresTests
{
    [Theory]
    [InlineData(1.0003, "1.001")]
    [InlineData(0.9999, "0.999")]
    [InlineData(1, "1.000")]
    [InlineData(double.PositiveInfinity, "∞")]
    [InlineData(double.NaN, "-")]
    public void Rounding_never_moves_a_ratio_onto_the_limit(double ratio, string text) => Assert.Equal(text, Figures.Ratio(ratio));

    [Theory]
    [InlineData(2175.84, "2176")]
    [InlineData(123456.7, "123457")]
    [InlineData(-0.0165049, "-0.01650")]
    [InlineData(3.2e-7, "3.200e-7")]
    [InlineData(4e12, "4.000e12")]
    [InlineData(0, "0")]
    public void A_figure_keeps_four_digits(double value, string text) => Assert.Equal(text, Figures.Significant(value));

    [Fact]
    public void Round_off_is_not_a_negative_zero() => Assert.Equal("0.00", Figures.Fixed(-1e-13, 2));
}
