namespace FemSeismic.Ntc;

/// <summary>Snow (§3.4), in kN/m² of plan. The editions share the formulas, and differ in the provinces of each zone.</summary>
internal static class SnowWeight
{
    /// <summary>qsk. Above 1500 m the code asks for local data.</summary>
    public static double OnGround(SnowZone zone, double altitude)
    {
        var (lowland, factor, scale) = zone switch
        {
            SnowZone.Alpine => (1.50, 1.39, 728),
            SnowZone.Mediterranean => (1.50, 1.35, 602),
            SnowZone.II => (1.00, 0.85, 481),
            SnowZone.III => (0.60, 0.51, 481),
            _ => throw Require.Unknown(zone),
        };
        return Require.Between(altitude, -10, 1500, "altitude for the snow load", "m") <= 200
            ? lowland
            : factor * (1 + Math.Pow(altitude / scale, 2));
    }

    /// <summary>μ1 for a pitch in degrees. Snow that a parapet or barrier retains does not slide off.</summary>
    public static double ShapeCoefficient(double pitch, bool retained = false) =>
        Require.Between(pitch, 0, 90, "roof pitch", "degrees") <= 30 || retained ? 0.8 : 0.8 * Math.Max(0, 60 - pitch) / 30;

    /// <summary>CE.</summary>
    public static double ExposureCoefficient(SnowExposure exposure) => exposure switch
    {
        SnowExposure.Windswept => 0.9,
        SnowExposure.Normal => 1.0,
        SnowExposure.Sheltered => 1.1,
        _ => throw Require.Unknown(exposure),
    };

    /// <summary>qs = qsk·μ1·CE·Ct.</summary>
    public static double OnRoof(SnowZone zone, double altitude, double pitch, SnowExposure exposure, bool retained = false,
        double thermal = 1) =>
        OnGround(zone, altitude) * ShapeCoefficient(pitch, retained) * ExposureCoefficient(exposure)
        * Require.Between(thermal, 0, 1, "thermal coefficient Ct");
}
