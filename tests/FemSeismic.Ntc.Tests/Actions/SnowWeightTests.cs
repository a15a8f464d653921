namespace FemSeismic.Ntc.Tests;

// Expected values are §3.4 by hand.
public class SnowWeightTests
{
    [Theory]
    [InlineData(SnowZone.Alpine, 1.50, 728, 2.78)]
    [InlineData(SnowZone.Mediterranean, 1.50, 602, 2.70)]
    [InlineData(SnowZone.II, 1.00, 962, 4.25)]
    [InlineData(SnowZone.III, 0.60, 481, 1.02)]
    public void Ground_load_grows_with_altitude(SnowZone zone, double lowland, double altitude, double load)
    {
        Assert.Equal(lowland, SnowWeight.OnGround(zone, 200));
        Near.Relative(load, SnowWeight.OnGround(zone, altitude));
        Assert.Throws<ClauseRangeException>(() => SnowWeight.OnGround(zone, 1501));
    }

    [Theory]
    [InlineData(30, SnowExposure.Normal, false, 1.2)]
    [InlineData(45, SnowExposure.Windswept, false, 0.54)]
    [InlineData(70, SnowExposure.Normal, false, 0)]
    [InlineData(70, SnowExposure.Sheltered, true, 1.32)]
    public void Roof_load_follows_pitch_and_exposure(double pitch, SnowExposure exposure, bool retained, double expected) =>
        Near.Relative(expected, SnowWeight.OnRoof(SnowZone.Alpine, 100, pitch, exposure, retained));
}
