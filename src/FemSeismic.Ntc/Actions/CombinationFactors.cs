namespace FemSeismic.Ntc;

/// <summary>ψ0, ψ1 and ψ2 of a variable action (Tab. 2.5.I, the same in both editions).</summary>
internal readonly record struct CombinationFactors(double Psi0, double Psi1, double Psi2)
{
    public static CombinationFactors Wind => new(0.6, 0.2, 0);

    public static CombinationFactors Temperature => new(0.6, 0.5, 0);

    /// <param name="altitude">Above sea level, m.</param>
    public static CombinationFactors Snow(double altitude) => altitude <= 1000 ? new(0.5, 0.2, 0) : new(0.7, 0.5, 0.2);

    public static CombinationFactors Imposed(LoadCategory category) => category switch
    {
        LoadCategory.A or LoadCategory.B or LoadCategory.G => new(0.7, 0.5, 0.3),
        LoadCategory.C or LoadCategory.D or LoadCategory.F => new(0.7, 0.7, 0.6),
        LoadCategory.E => new(1.0, 0.9, 0.8),
        LoadCategory.H => new(0, 0, 0),
        _ => throw Require.Unknown(category),
    };
}
