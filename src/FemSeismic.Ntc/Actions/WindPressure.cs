namespace FemSeismic.Ntc;

/// <summary>Wind as a static pressure (§3.3). Velocities in m/s, pressures in kN/m², heights in m.</summary>
internal static class WindPressure
{
    private const double AirDensity = 1.25e-3; // t/m³

    /// <summary>vb for a zone from 1 to 9 (Tab. 3.3.I). Above 1500 m the code asks for local data.</summary>
    public static double BaseVelocity(CodeEdition edition, int zone, double altitude)
    {
        var (atSeaLevel, a0, ks, ka) = zone switch
        {
            1 => (25, 1000, 0.40, 0.010),
            2 => (25, 750, 0.45, 0.015),
            3 => (27, 500, 0.37, 0.020),
            4 => (28, 500, 0.36, 0.020),
            5 => (28, 750, 0.40, 0.015),
            6 => (28, 500, 0.36, 0.020),
            7 => (28, 1000, 0.54, 0.015),
            8 => (30, 1500, 0.50, 0.010),
            9 => (31, 500, 0.32, 0.020),
            _ => throw new ClauseRangeException(FormattableString.Invariant($"There is no wind zone {zone}."), "give a zone from 1 to 9."),
        };
        double above = Math.Max(0, Require.Between(altitude, -10, 1500, "altitude for the wind load", "m") - a0);
        return edition == CodeEdition.NTC2008 ? atSeaLevel + ka * above : atSeaLevel * (1 + ks * above / a0);
    }

    /// <summary>cr (NTC 2018 §3.3.2; αR of Circolare 2009 §C3.3.2). The code sets 1 at 50 years, where its formula gives 1.0007.</summary>
    public static double ReturnCoefficient(double returnPeriod) => Require.AtLeast(returnPeriod, 5, "wind's return period", "years") == 50
        ? 1
        : 0.75 * Math.Sqrt(1 - 0.2 * Math.Log(-Math.Log(1 - 1 / returnPeriod)));

    /// <summary>qr = ρ·(vb·cr)²/2.</summary>
    public static double KineticPressure(CodeEdition edition, int zone, double altitude, double returnPeriod = 50) =>
        AirDensity / 2 * Math.Pow(BaseVelocity(edition, zone, altitude) * ReturnCoefficient(returnPeriod), 2);

    /// <summary>ce(z) (§3.3.7).</summary>
    /// <param name="topography">ct.</param>
    public static double ExposureCoefficient(WindExposure exposure, double height, double topography = 1)
    {
        var (kr, z0, lowest) = exposure switch
        {
            WindExposure.I => (0.17, 0.01, 2),
            WindExposure.II => (0.19, 0.05, 4),
            WindExposure.III => (0.20, 0.10, 5),
            WindExposure.IV => (0.22, 0.30, 8),
            WindExposure.V => (0.23, 0.70, 12),
            _ => throw Require.Unknown(exposure),
        };
        double z = Math.Max(lowest, Require.Between(height, 0, 200, "height above the ground", "m"));
        double profile = Require.Positive(topography, "topography coefficient ct") * Math.Log(z / z0);
        return kr * kr * profile * (7 + profile);
    }

    /// <summary>p = qr·ce·cp·cd, with the sign of cp.</summary>
    public static double Pressure(double kineticPressure, double exposureCoefficient, double cp, double cd = 1) =>
        kineticPressure * exposureCoefficient * cp * Require.Positive(cd, "dynamic coefficient cd");
}
