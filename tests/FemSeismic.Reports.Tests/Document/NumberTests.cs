using FemSeismic.Reports.Document;

namespace FemSeismic.Reports.Tests.Document;

public class NumberTests
{
    [Theory]
    [InlineData(1.0001, "1.001")]
    [InlineData(0.9999, "0.999")]
    [InlineData(1, "1.000")]
    [InlineData(0.4567, "0.457")]
    [InlineData(double.PositiveInfinity, "∞")]
    [InlineData(double.NaN, "undefined")]
    public void A_ratio_stays_on_its_side_of_one(double ratio, string expected) => Assert.Equal(expected, Number.Ratio(ratio));

    [Theory]
    [InlineData(210000, "210000")]
    [InlineData(-12.3456, "-12.35")]
    [InlineData(0.00123456, "0.001235")]
    [InlineData(5.696e-5, "5.696e-5")]
    [InlineData(0, "0")]
    public void Four_digits_are_kept_at_any_size(double value, string expected) => Assert.Equal(expected, Number.Significant(value));

    [Fact]
    public void Round_off_has_no_sign() => Assert.Equal("0.00", Number.Fixed(-1e-12, 2));
}
