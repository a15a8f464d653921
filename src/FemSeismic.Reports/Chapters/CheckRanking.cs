using FemSeismic.Results;

namespace FemSeismic.Reports.Chapters;

internal static class CheckRanking
{
    /// <summary>By falling ratio. One that is not a number fails its check, so it comes first.</summary>
    public static List<CheckResult> WorstFirst(IReadOnlyList<CheckResult> checks) =>
        [.. checks.Order(Comparer<CheckResult>.Create((a, b) => Severity(b).CompareTo(Severity(a))))];

    private static double Severity(CheckResult result) => double.IsNaN(result.Check.Ratio) ? double.PositiveInfinity : result.Check.Ratio;
}
