namespace FemSeismic.Ntc;

/// <summary>Interstorey drift in service (NTC 2018 §7.3.6.1; NTC 2008 §7.3.7.2).</summary>
internal static class DriftLimits
{
    /// <summary>Classes III and IV are checked at SLO; the others at SLD, where NTC 2008 checks every class.</summary>
    public static bool IsRequired(CodeEdition edition, UseClass useClass, LimitState state) => state switch
    {
        LimitState.SLO => useClass >= UseClass.III,
        LimitState.SLD => useClass <= UseClass.II || edition == CodeEdition.NTC2008,
        _ => false,
    };

    /// <summary>The limit on drift over storey height.</summary>
    public static double Ratio(CodeEdition edition, DriftCriterion criterion, LimitState state)
    {
        bool old = edition == CodeEdition.NTC2008;
        double atDamage = criterion switch
        {
            DriftCriterion.BrittleInfills => 0.005,
            DriftCriterion.DuctileInfills => old ? 0.005 : 0.0075,
            DriftCriterion.IsolatedInfills => 0.01,
            DriftCriterion.Masonry => old ? 0.003 : 0.002,
            DriftCriterion.ReinforcedMasonry => old ? 0.004 : 0.003,
            DriftCriterion.ConfinedMasonry => !old ? 0.0025 : throw new ClauseRangeException(
                "NTC 2008 has no drift limit for confined masonry.", "use the limit of unreinforced masonry, or NTC 2018."),
            _ => throw Require.Unknown(criterion),
        };
        return state switch
        {
            LimitState.SLD => atDamage,
            LimitState.SLO => 2 * atDamage / 3,
            _ => throw new ClauseRangeException($"The code has no drift limit at {state}.", "check the drift at SLO or SLD."),
        };
    }

    /// <summary>NTC 2008 wants the elastic drift, so a drift found with q above 1 is scaled back under that edition too.</summary>
    /// <param name="drift">The interstorey displacement from the spectrum reduced by <paramref name="q"/>, before μd, m.</param>
    public static Check Check(CodeEdition edition, DriftCriterion criterion, LimitState state, double drift, double height, double q)
    {
        double ratio = Ratio(edition, criterion, state);
        BehaviourFactorLimits.Validate(state, q);
        Require.Positive(height, "storey height", "m");
        return new($"interstorey drift at {state}", edition.Clause("7.3.6.1", "7.3.7.2"), "q·dr ≤ dr,lim = limit·h",
            new("q·dr", q * Math.Abs(drift), "m"), new("dr,lim", ratio * height, "m"),
            [new("dr", Math.Abs(drift), "m"), new("q", q), new("h", height, "m"), new("limit", ratio)]);
    }
}
