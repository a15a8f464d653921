namespace FemSeismic.Ntc;

/// <summary>The real displacements behind a linear analysis, and the P-Δ effect that they bring (§7.3.3.3, §7.3.1).</summary>
internal static class SecondOrder
{
    /// <summary>Below this θ the effect may be ignored.</summary>
    public const double Negligible = 0.1;

    /// <summary>Above this θ a linear analysis cannot allow for the effect.</summary>
    public const double LinearLimit = 0.2;

    /// <summary>Above this θ the structure is not allowed.</summary>
    public const double AbsoluteLimit = 0.3;

    /// <summary>SLC displacements may be taken as the SLV ones times this (NTC 2018 §7.3.3.3).</summary>
    public const double SlcOverSlvDisplacement = 1.25;

    /// <summary>μd, the factor on the displacements from the design spectrum.</summary>
    public static double DisplacementDuctility(double q, double period, double tc)
    {
        Require.AtLeast(q, 1, "behaviour factor q");
        if (q == 1 || Require.AtLeast(period, 0, "period", "s") >= tc) return q;
        return Math.Min(1 + (q - 1) * tc / period, 5 * q - 4);
    }

    /// <summary>θ = P·dEr/(V·h), which is the check's demand, against the limit of linear analysis.</summary>
    /// <param name="gravityLoad">The seismic weight on and above the storey, kN.</param>
    /// <param name="drift">The mean interstorey displacement from the design spectrum, before μd, m.</param>
    /// <param name="shear">The storey shear of the same analysis, kN.</param>
    public static Check Sensitivity(CodeEdition edition, double gravityLoad, double drift, double ductility, double shear, double height)
    {
        Require.AtLeast(gravityLoad, 0, "gravity load on the storey", "kN");
        Require.Positive(height, "storey height", "m");
        double realDrift = ductility * Math.Abs(drift), moment = gravityLoad * realDrift;
        double theta = moment == 0 ? 0 : moment / (Math.Abs(shear) * height);
        return new("second-order effects", edition.Clause("7.3.1"), "θ = P·dEr/(V·h) ≤ 0.2, dEr = μd·dr", new("θ", theta),
            new("θmax", LinearLimit),
            [new("P", gravityLoad, "kN"), new("dr", Math.Abs(drift), "m"), new("μd", ductility), new("dEr", realDrift, "m"),
                new("V", Math.Abs(shear), "kN"), new("h", height, "m")]);
    }

    /// <summary>The factor on the horizontal seismic effects; null where θ is too large for any factor to do.</summary>
    public static double? Amplification(double theta) => theta < Negligible ? 1 : theta <= LinearLimit ? 1 / (1 - theta) : null;
}
