namespace FemSeismic.Ntc;

/// <summary>Which modes count, and how modes and directions combine (§7.3.3.1, §7.3.5, §7.2.6).</summary>
internal static class ModalRules
{
    /// <summary>The share of the mass that the modes must reach together.</summary>
    public const double TotalMassRatio = 0.85;

    /// <summary>Every mode with a larger share of the mass must be included.</summary>
    public const double SignificantMassRatio = 0.05;

    /// <summary>The weight of the other components beside the leading one.</summary>
    public const double OrthogonalShare = 0.3;

    /// <summary>The least accidental eccentricity, over the building's size across the action.</summary>
    public const double EccentricityRatio = 0.05;

    /// <summary>ρij of the complete quadratic combination, for equal damping.</summary>
    public static double Correlation(double periodI, double periodJ, double damping = ResponseSpectrum.ConventionalDamping)
    {
        Require.Between(damping, 0, 1, "damping ratio");
        if (Require.Positive(periodI, "period", "s") == Require.Positive(periodJ, "period", "s")) return 1;
        double beta = Math.Min(periodI, periodJ) / Math.Max(periodI, periodJ), squared = damping * damping;
        return 8 * squared * beta * Math.Sqrt(beta) / ((1 + beta) * ((1 - beta) * (1 - beta) + 4 * squared * beta));
    }

    public static Check ParticipatingMass(CodeEdition edition, string direction, double massRatio, int modes) =>
        new($"participating mass along {direction}", edition.Clause("7.3.3.1"), "0.85 ≤ ΣMi/M",
            new("required", TotalMassRatio), new("ΣMi/M", massRatio), [new("modes", modes)]);

    /// <summary>The largest of Ex + 0.3·Ey + 0.3·Ez and its rotations, over all signs.</summary>
    public static double CombineDirections(double x, double y, double z = 0)
    {
        (x, y, z) = (Math.Abs(x), Math.Abs(y), Math.Abs(z));
        return OrthogonalShare * (x + y + z) + (1 - OrthogonalShare) * Math.Max(x, Math.Max(y, z));
    }

    /// <summary>ea in m, from the building's mean size across the action.</summary>
    public static double AccidentalEccentricity(double size, double ratio = EccentricityRatio) =>
        Require.Between(ratio, 0, 0.5, "accidental eccentricity ratio") * Require.AtLeast(size, 0, "size of the building", "m");
}
