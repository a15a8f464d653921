using FemSeismic.Reports.Document;
using FemSeismic.Reports.Drawings;
using FemSeismic.Results;

namespace FemSeismic.Reports.Chapters;

internal static class BucklingBlocks
{
    public static List<Block> Of(BucklingAnalysis analysis, BucklingResult result, FrameDrawings drawings)
    {
        List<Fact> facts = [new("Loads", Loading.Sum(analysis.Loads))];
        if (result.Factors.Count == 0) return [new Facts(facts), new Paragraph("No positive buckling factor was found for these loads.")];

        string Factor(int mode) =>
            result.Factors[mode] is > 0.9 and < 1.1 ? Number.Ratio(result.Factors[mode]) : Number.Significant(result.Factors[mode]);
        List<Block> blocks = [new Facts([.. facts, new("Lowest factor αcr", Factor(0))])];
        if (result.Factors[0] <= 1) blocks.Add(new Banner(Tone.Bad, "Unstable", "The structure buckles elastically under these loads."));
        if (result.Factors.Count > 1)
        {
            blocks.AddRange(Excerpt.Table("Elastic buckling factors", [Column.Text("Mode"), new("αcr")], result.Factors.Count,
                i => new([Number.Whole(i + 1), Factor(i)])));
        }
        blocks.AddRange(drawings.BucklingModes(result.Shapes, i => $"Mode {Number.Whole(i + 1)}: αcr = {Factor(i)}"));
        return blocks;
    }
}
