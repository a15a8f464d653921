using static System.FormattableString;

namespace FemSeismic.Ntc;

/// <summary>The hazard on rock against the return period, interpolated in logarithms (DM 14/01/2008, Annex A).</summary>
internal sealed class HazardCurve
{
    // Tables print whole years: the row of 475 years is the one meant for TR = 474.6.
    private const double Rounding = 0.5;

    private readonly (double ReturnPeriod, HazardParameters Hazard)[] points;

    /// <param name="points">One or more, in any order; return periods in years.</param>
    public HazardCurve(IEnumerable<(double ReturnPeriod, HazardParameters Hazard)> points)
    {
        this.points = [.. points.Distinct().OrderBy(point => point.ReturnPeriod)];
        if (this.points.Length == 0)
            throw new ClauseRangeException("The hazard is empty.", "give ag, F0 and Tc* for at least one limit state or return period.");
        foreach (var point in this.points)
            Require.Between(point.ReturnPeriod, ReturnPeriods.Shortest, ReturnPeriods.Longest, "return period", "years");

        foreach (var (low, high) in this.points.Zip(this.points.Skip(1)))
        {
            if (low.ReturnPeriod == high.ReturnPeriod)
            {
                throw new ClauseRangeException(Invariant($"The hazard has two different values for {low.ReturnPeriod:F0} years."),
                    "give one set of values for each return period; limit states beyond 2475 years share those of 2475.");
            }
            if (high.Hazard.Ag <= low.Hazard.Ag)
            {
                throw new ClauseRangeException(
                    Invariant($"ag is {low.Hazard.Ag:G4} g at {low.ReturnPeriod:F0} years ")
                    + Invariant($"but {high.Hazard.Ag:G4} g at {high.ReturnPeriod:F0} years."),
                    "ag must grow with the return period; check the order of the values.");
            }
        }
    }

    public double Shortest => points[0].ReturnPeriod;

    public double Longest => points[^1].ReturnPeriod;

    public bool Covers(double returnPeriod) => returnPeriod >= Shortest - Rounding && returnPeriod <= Longest + Rounding;

    /// <summary>The hazard at a return period that the data cover; it is never extrapolated.</summary>
    public HazardParameters At(double returnPeriod)
    {
        if (!Covers(returnPeriod))
        {
            throw new ClauseRangeException(
                Invariant($"The hazard is given from {Shortest:F0} to {Longest:F0} years, and is needed at {returnPeriod:F0}."),
                "add the hazard of that return period, or of one on each side of it.");
        }
        int next = Array.FindIndex(points, point => point.ReturnPeriod >= returnPeriod);
        if (next < 0) return points[^1].Hazard;
        if (next == 0 || points[next].ReturnPeriod == returnPeriod) return points[next].Hazard;

        var (low, high) = (points[next - 1], points[next]);
        double share = LogShare(low.ReturnPeriod, high.ReturnPeriod, returnPeriod);
        return new(LogBlend(low.Hazard.Ag, high.Hazard.Ag, share), LogBlend(low.Hazard.F0, high.Hazard.F0, share),
            LogBlend(low.Hazard.TcStar, high.Hazard.TcStar, share));
    }

    /// <summary>The return period of an acceleration on rock (g); null where the data do not reach.</summary>
    public double? ReturnPeriodOf(double ag)
    {
        int next = Array.FindIndex(points, point => point.Hazard.Ag >= ag);
        if (next >= 0 && points[next].Hazard.Ag == ag) return points[next].ReturnPeriod;
        if (next <= 0) return null;

        var (low, high) = (points[next - 1], points[next]);
        return LogBlend(low.ReturnPeriod, high.ReturnPeriod, LogShare(low.Hazard.Ag, high.Hazard.Ag, ag));
    }

    private static double LogShare(double low, double high, double value) => Math.Log(value / low) / Math.Log(high / low);

    private static double LogBlend(double low, double high, double share) => low * Math.Pow(high / low, share);
}
