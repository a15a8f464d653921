namespace FemSeismic.Ntc.Tests;

// Expected values are Tab. 4.2.III to 4.2.V by hand; fy = 940 MPa makes ε = 0.5.
public class CompressionClassTests
{
    [Theory]
    [InlineData(1, 33, 9, 50)]
    [InlineData(2, 38, 10, 70)]
    [InlineData(3, 42, 14, 90)]
    public void Each_limit_parts_two_classes(int expected, double inner, double outstand, double tube)
    {
        int[] At(double factor) =>
        [
            CompressionClass.Internal(factor * inner / 2, 940), CompressionClass.Outstand(factor * outstand / 2, 940),
            CompressionClass.CircularTube(factor * tube / 4, 940),
        ];
        Assert.Equal([expected, expected, expected], At(1));
        Assert.Equal([expected + 1, expected + 1, expected + 1], At(1.001));
    }

    [Theory]
    [InlineData(9, 9, 1)]
    [InlineData(11.5, 11.5, 3)]
    [InlineData(12, 12, 4)]
    [InlineData(7, 15, 3)]
    [InlineData(16, 6, 4)]
    public void An_angle_is_limited_by_its_longer_and_its_mean_leg(double first, double second, int expected) =>
        Assert.Equal(expected, CompressionClass.Angle(first, second, 235));

    // At λp = 1 the share is 1 − 0.22 or 1 − 0.188.
    [Fact]
    public void A_slender_plate_works_in_part()
    {
        Near.Relative(0.78, CompressionClass.EffectiveShareOfInternal(56.8, 235));
        Near.Relative(0.812, CompressionClass.EffectiveShareOfOutstand(18.6231, 235), 1e-5);
        Assert.Equal(1, CompressionClass.EffectiveShareOfInternal(10, 235));
    }
}
