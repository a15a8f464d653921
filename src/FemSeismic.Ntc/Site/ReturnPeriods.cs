namespace FemSeismic.Ntc;

/// <summary>The reference period and the return period of each limit state, in years (§2.4.3, §3.2.1).</summary>
internal static class ReturnPeriods
{
    /// <summary>The shortest return period of the national hazard data.</summary>
    public const double Shortest = 30;

    /// <summary>The longest return period of the national hazard data.</summary>
    public const double Longest = 2475;

    /// <summary>CU (Tab. 2.4.II).</summary>
    public static double UseCoefficient(UseClass useClass) => useClass switch
    {
        UseClass.I => 0.7,
        UseClass.II => 1.0,
        UseClass.III => 1.5,
        UseClass.IV => 2.0,
        _ => throw Require.Unknown(useClass),
    };

    /// <summary>VR = VN·CU, at least 35 years (NTC 2008 §2.4.3; Circolare 2019 Tab. C2.4.I).</summary>
    public static double ReferencePeriod(double nominalLife, UseClass useClass) =>
        Math.Max(35, Require.Positive(nominalLife, "nominal life", "years") * UseCoefficient(useClass));

    /// <summary>PVR (Tab. 3.2.I).</summary>
    public static double ExceedanceProbability(LimitState state) => state switch
    {
        LimitState.SLO => 0.81,
        LimitState.SLD => 0.63,
        LimitState.SLV => 0.10,
        LimitState.SLC => 0.05,
        _ => throw Require.Unknown(state),
    };

    /// <summary>TR = −VR/ln(1 − PVR), kept within the range of the hazard data.</summary>
    public static double Of(LimitState state, double referencePeriod)
    {
        Require.Positive(referencePeriod, "reference period", "years");
        return Math.Clamp(-referencePeriod / Math.Log(1 - ExceedanceProbability(state)), Shortest, Longest);
    }
}
