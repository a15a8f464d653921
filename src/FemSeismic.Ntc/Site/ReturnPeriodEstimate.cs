namespace FemSeismic.Ntc;

/// <summary>How far the hazard data support a return period.</summary>
internal enum ReturnPeriodBasis
{
    /// <summary>It lies within the data.</summary>
    Interpolated,

    /// <summary>It lies outside the data, and follows the national mean slope, PGA ∝ TR^0.41 (DM 58/2017, Annex A).</summary>
    Estimated,

    /// <summary>It exceeds 2475 years, which is the value given.</summary>
    LowerBound,
}

/// <summary>The return period of an earthquake of a given strength.</summary>
internal readonly record struct ReturnPeriodEstimate(double Years, ReturnPeriodBasis Basis)
{
    private const double HazardExponent = 0.41;

    /// <summary>For an earthquake <paramref name="scale"/> times as strong as the one at the end of the data.</summary>
    public static ReturnPeriodEstimate Beyond(double returnPeriod, double scale)
    {
        if (Math.Abs(scale - 1) < 1e-12) return new(returnPeriod, ReturnPeriodBasis.Interpolated);
        double years = returnPeriod * Math.Pow(scale, 1 / HazardExponent);
        return years > ReturnPeriods.Longest
            ? new(ReturnPeriods.Longest, ReturnPeriodBasis.LowerBound)
            : new(years, ReturnPeriodBasis.Estimated);
    }
}
