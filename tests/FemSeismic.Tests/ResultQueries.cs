using FemSeismic.Ntc;

namespace FemSeismic.Tests;

internal static class ResultQueries
{
    /// <summary>The result of the only analysis of its type, or of the named one.</summary>
    public static T Of<T>(this ProjectResults results, string? name = null) where T : AnalysisResult =>
        name is null ? Assert.Single(results.Analyses.Values.OfType<T>()) : Assert.IsType<T>(results.Analyses[name]);

    public static Response Static(this ProjectResults results, string? name = null) => results.Of<StaticResult>(name).Response;

    public static DirectionResult AlongX(this ProjectResults results, string? name = null) =>
        results.Of<SeismicResult>(name).Directions["X"];

    public static IEnumerable<double> Periods(this ProjectResults results) => results.Of<ModalResult>().Modes.Select(mode => mode.Period);

    /// <summary>The only verdict on an item whose name starts in a given way.</summary>
    public static Check CheckOf(this ProjectResults results, string item, string name = "") =>
        Assert.Single(results.Checks, row => row.Item == item && row.Check.Name.StartsWith(name, StringComparison.Ordinal)).Check;

    public static double Step(this Check check, string symbol) => check.Steps.Single(step => step.Symbol == symbol).Value;

    /// <summary>The reasons why an item was not checked, on one line.</summary>
    public static string OmissionsOf(this ProjectResults results, string item) =>
        string.Join(' ', results.NotChecked.Where(omission => omission.Items.Contains(item)).Select(omission => omission.Reason));
}
