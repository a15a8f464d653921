using static System.FormattableString;

namespace FemSeismic.Running;

/// <summary>Lists what the verdicts on an analysis's curves assume: each sentence once, with its runs unless it holds for all.</summary>
internal static class CurveAssumptions
{
    private const int MostNamed = 4;

    public static void Publish(Findings findings, string name, IReadOnlyList<(string Label, IReadOnlyList<string> Sentences)> runs)
    {
        var holders = from run in runs from sentence in run.Sentences.Distinct() group run.Label by sentence;
        foreach (var labels in holders)
            findings.Assume($"{name}{Scope([.. labels], [.. runs.Select(run => run.Label).Except(labels)])}: {labels.Key}");
    }

    private static string Scope(string[] holding, string[] others)
    {
        if (others.Length == 0) return "";
        string which = holding.Length <= MostNamed ? $" ({string.Join(", ", holding)})"
            : others.Length <= MostNamed ? $" (all but {string.Join(", ", others)})"
            : "";
        return Invariant($", in {holding.Length} of {holding.Length + others.Length} pushovers{which}");
    }
}
