using static System.FormattableString;

namespace FemSeismic.Ntc;

/// <summary>When a pushover may use the patterns that rest on one mode (NTC 2018 §7.3.4.2; NTC 2008 §7.3.4.1).</summary>
internal static class PatternRules
{
    /// <summary>Why the triangular and the modal pattern do not serve as the main one; null if they do.</summary>
    /// <param name="massRatio">The share of the mass in the fundamental mode of the direction.</param>
    /// <param name="existing">Existing masonry may use the triangular pattern whatever that share (§C8.7.1.3.1).</param>
    public static string? ObjectionToSingleMode(CodeEdition edition, CurveRules rules, double massRatio, double period, double tc,
        bool existing = false)
    {
        bool masonry = rules == CurveRules.Masonry, relaxed = masonry && edition == CodeEdition.NTC2018;
        double required = masonry && existing ? 0 : relaxed ? 0.60 : 0.75;
        string clause = edition.Clause("7.3.4.2", "7.3.4.1");
        if (!(massRatio >= required))
        {
            return Invariant($"The fundamental mode moves {100 * massRatio:F1}% of the mass, and the triangular and modal patterns need ")
                + Invariant($"{100 * required:F0}% ({(relaxed ? edition.Clause("7.8.1.5.4") : clause)}).");
        }
        return edition == CodeEdition.NTC2018 && period > 1.3 * tc
            ? Invariant($"T1 = {period:G3} s exceeds 1.3·TC = {1.3 * tc:G3} s, so the pattern must come from a modal analysis ({clause}).")
            : null;
    }
}
