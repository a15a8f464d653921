using static System.FormattableString;

namespace FemSeismic.Ntc;

/// <summary>The values that q may take at each limit state (§7.3.1, Tab. 7.3.I).</summary>
internal static class BehaviourFactorLimits
{
    /// <summary>1 at SLO; 1.5 at SLD, which is also the η = 2/3 of NTC 2008 §7.3.7.1; else the most that any system reaches.</summary>
    public static double Largest(LimitState state) => state switch
    {
        LimitState.SLO => 1,
        LimitState.SLD => 1.5,
        LimitState.SLV or LimitState.SLC => 7.5,
        _ => throw Require.Unknown(state),
    };

    /// <summary>Returns q if the limit state allows it.</summary>
    public static double Validate(LimitState state, double q) => state == LimitState.SLO && q != 1
        ? throw new ClauseRangeException(Invariant($"The behaviour factor is {q:G6}, but SLO uses the elastic spectrum."), "give q = 1.")
        : Require.Between(q, 1, Largest(state), $"behaviour factor q at {state}");

    /// <summary>The q of the vertical component of a building, which never exceeds the horizontal one.</summary>
    public static double Vertical(double horizontal) => Math.Min(horizontal, 1.5);

    /// <summary>q′, above which the SLV design ordinate falls below the SLD one (Circolare 2019 §C7.3.1).</summary>
    public static double KeepingSlvAboveSld(ResponseSpectrum slv, ResponseSpectrum sld, double period, double qAtSld = 1.5) =>
        Validate(LimitState.SLD, qAtSld) * slv.Elastic(period) / sld.Elastic(period);
}
