using FemSeismic.Reports.Document;
using FemSeismic.Reports.Drawings;
using FemSeismic.Results;

namespace FemSeismic.Reports.Chapters;

internal static class PushoverBlocks
{
    private const int MostEvents = 15;

    public static List<Block> Of(PushoverAnalysis analysis, PushoverResult result, FrameDrawings drawings)
    {
        List<Block> blocks = [Summary(analysis, result)];
        if (result.Stop == PushoverStop.Mechanism && result.StopDetail.Length > 0) blocks.Add(new Paragraph(result.StopDetail));
        blocks.AddRange(CapacityBlocks.Of(result));
        if (result.Events.Count > 0)
        {
            blocks.Add(new Table("Events",
                [Column.Text("Member"), Column.Text("Where"), Column.Text("Event"), new("Displacement", "mm"), new("Base shear", "kN")],
                [.. result.Events.Take(MostEvents).Select(RowOf)]));
        }
        if (result.Events.Count > MostEvents) blocks.Add(Excerpt.Remainder(MostEvents, result.Events.Count));
        if (result.FinalShape.Count > 0) blocks.Add(drawings.Pushed(result.FinalShape, [.. result.Events.Select(change => change.Member)]));
        return blocks;
    }

    private static Row RowOf(PushoverEvent change) => new(
        [change.Member, change.Location, change.Kind, Number.Fixed(1000 * change.Displacement, 2), Number.Significant(change.BaseShear)]);

    private static Facts Summary(PushoverAnalysis analysis, PushoverResult result) => new(
    [
        new("Direction", analysis.Direction switch
        {
            PushDirection.PlusX => "+X",
            PushDirection.MinusX => "−X",
            PushDirection.PlusY => "+Y",
            _ => "−Y",
        }),
        new("Pattern", analysis.Pattern.Kind switch
        {
            PatternKind.Uniform => "uniform",
            PatternKind.Triangular => "triangular",
            PatternKind.Modal => "modal",
            PatternKind.LoadCase => $"load case {analysis.Pattern.LoadCase}",
            _ => $"floor forces {string.Join(" : ", analysis.Pattern.FloorForces.Select(Number.Short))}",
        }),
        new("Gravity", analysis.Gravity is { } gravity ? Loading.Sum(gravity) : "seismic combination"),
        new("Control point", analysis.Control is { } node ? $"node {node}" : "top centre of mass"),
        Loading.Equilibrium(analysis.Geometry),
        new("Ended by", result.Stop switch
        {
            PushoverStop.Target => "the target displacement",
            PushoverStop.StrengthDrop => "loss of strength",
            PushoverStop.Mechanism => "a mechanism under gravity",
            PushoverStop.DriftLimit => "the drift limit of a whole wall",
            _ => "no convergence",
        }),
    ]);
}
