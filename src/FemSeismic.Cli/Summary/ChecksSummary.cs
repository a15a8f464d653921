using FemSeismic.Cli.Terminal;
using FemSeismic.IO.Results;
using FemSeismic.Results;
using static FemSeismic.Cli.Summary.Figures;

namespace FemSeismic.Cli.Summary;

/// <summary>The checks, worst first, and what they leave out.</summary>
internal static class ChecksSummary
{
    private const int AllShownUpTo = 24;
    private const int WorstShown = 16;
    private const int NamesShown = 4;

    // The item of an omission that concerns no member in particular.
    private const string WholeStructure = "the structure";

    public static void Write(Page page, ProjectResults results)
    {
        if (results.Checks.Count > 0) WriteChecks(page, results.Checks);
        IReadOnlyList<string> notRun = results.NotRun();
        IReadOnlyList<Omission> omissions = results.Omissions();
        if (omissions.Count == 0 && notRun.Count == 0) return;

        page.Heading("Not checked", Tone.Caution);
        if (notRun.Count > 0) page.Item($"Left out by --only: {Some(notRun)}.");
        foreach (var alike in omissions.Where(omission => !notRun.Contains(omission.Analysis)).GroupBy(omission => omission.Reason))
        {
            string[] analyses = [.. alike.Select(omission => omission.Analysis).Where(name => name.Length > 0).Distinct()];
            string[] items = [.. alike.SelectMany(omission => omission.Items).Except([WholeStructure])];
            page.Item($"{(analyses.Length == 0 ? "" : $"{Some(analyses)}: ")}{alike.Key}{(items.Length == 0 ? "" : $" ({Some(items)})")}");
        }
    }

    private static void WriteChecks(Page page, IReadOnlyList<CheckResult> checks)
    {
        // A ratio that is not a number fails, and belongs at the top.
        CheckResult[] ranked =
            [.. checks.OrderByDescending(row => double.IsNaN(row.Check.Ratio) ? double.PositiveInfinity : row.Check.Ratio)];
        int shown = ranked.Length <= AllShownUpTo ? ranked.Length : WorstShown;
        page.Heading("Checks, worst first");
        page.Table(3, ["analysis", "item", "check", "demand", "capacity", "unit", "ratio", "satisfied"], ranked.Take(shown).Select(row =>
        {
            var check = row.Check;
            var (scale, unit) = check.Demand.Unit == "m" ? (1000, "mm") : (1, check.Demand.Unit);
            string demand = Significant(scale * check.Demand.Value), capacity = Significant(scale * check.Capacity.Value);
            return new Row(row.Analysis, row.Item, check.Name, demand, capacity, unit, Ratio(check.Ratio), check.Satisfied ? "yes" : "NO")
            {
                Tone = check.Satisfied ? Tone.Plain : Tone.Bad,
            };
        }));
        if (shown == ranked.Length) return;
        int failing = ranked.Skip(shown).Count(row => !row.Check.Satisfied);
        string verdict = failing == 0 ? "all satisfied" : $"{Fixed(failing, 0)} of them NOT satisfied";
        page.Line($"And {Messages.Count(ranked.Length - shown, "more check")}, {verdict}.", failing == 0 ? Tone.Plain : Tone.Bad);
    }

    private static string Some(IReadOnlyList<string> names) =>
        string.Join(", ", names.Take(NamesShown)) + (names.Count > NamesShown ? $" and {Fixed(names.Count - NamesShown, 0)} more" : "");
}
