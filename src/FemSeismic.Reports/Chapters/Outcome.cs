using FemSeismic.Reports.Document;

namespace FemSeismic.Reports.Chapters;

internal static class Outcome
{
    /// <summary>A row that ends with the outcome of its check.</summary>
    public static Row Row(bool satisfied, params string[] cells) =>
        satisfied ? new([.. cells, "satisfied"], Tone.Good) : new([.. cells, "NOT satisfied"], Tone.Bad);
}
