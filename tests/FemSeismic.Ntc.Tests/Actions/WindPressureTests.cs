using static FemSeismic.Ntc.CodeEdition;

namespace FemSeismic.Ntc.Tests;

// Expected values are §3.3 by hand.
public class WindPressureTests
{
    [Theory]
    [InlineData(1, 25, 30.0, 30)]
    [InlineData(2, 25, 36.25, 36.25)]
    [InlineData(3, 27, 46.98, 47)]
    [InlineData(4, 28, 48.16, 48)]
    [InlineData(5, 28, 39.2, 39.25)]
    [InlineData(6, 28, 48.16, 48)]
    [InlineData(7, 28, 35.56, 35.5)]
    [InlineData(8, 30, 30, 30)]
    [InlineData(9, 31, 50.84, 51)]
    public void Base_velocity_at_sea_level_and_at_1500_m(int zone, double low, double high2018, double high2008)
    {
        Assert.Equal(low, WindPressure.BaseVelocity(NTC2018, zone, 0));
        Near.Relative(high2018, WindPressure.BaseVelocity(NTC2018, zone, 1500));
        Near.Relative(high2008, WindPressure.BaseVelocity(NTC2008, zone, 1500));
    }

    [Theory]
    [InlineData(WindExposure.I, 1.883, 3.207)]
    [InlineData(WindExposure.II, 1.801, 2.810)]
    [InlineData(WindExposure.III, 1.708, 2.606)]
    [InlineData(WindExposure.IV, 1.634, 2.277)]
    [InlineData(WindExposure.V, 1.479, 1.836)]
    public void Exposure_at_the_ground_and_at_20_m(WindExposure exposure, double ground, double above)
    {
        Assert.Equal(ground, WindPressure.ExposureCoefficient(exposure, 0), 1e-3);
        Assert.Equal(above, WindPressure.ExposureCoefficient(exposure, 20), 1e-3);
    }

    [Fact]
    public void Pressure_is_in_kN_per_square_metre()
    {
        Near.Relative(0.455625, WindPressure.KineticPressure(NTC2018, 3, 100));
        Near.Relative(0.455625 * 0.815666, WindPressure.KineticPressure(NTC2018, 3, 100, returnPeriod: 10), 1e-5);
        Near.Relative(-0.4, WindPressure.Pressure(0.5, 2, -0.4));
    }

    [Fact]
    public void Sites_and_heights_outside_the_clause_are_refused()
    {
        Assert.Throws<ClauseRangeException>(() => WindPressure.BaseVelocity(NTC2018, 10, 0));
        Assert.Throws<ClauseRangeException>(() => WindPressure.BaseVelocity(NTC2018, 1, 1600));
        Assert.Throws<ClauseRangeException>(() => WindPressure.ExposureCoefficient(WindExposure.I, 201));
    }
}
