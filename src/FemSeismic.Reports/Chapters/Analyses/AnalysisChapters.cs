using System.Diagnostics;
using FemSeismic.Reports.Document;
using FemSeismic.Reports.Drawings;
using FemSeismic.Results;

namespace FemSeismic.Reports.Chapters;

/// <summary>One chapter for each analysis that was run.</summary>
internal static class AnalysisChapters
{
    public static List<Chapter> Of(ProjectResults results, FrameDrawings drawings)
    {
        var project = results.Project;
        bool modesAreDrawn = results.Analyses.Values.Any(result => result is ModalResult);
        List<Chapter> chapters = [];
        foreach (var (name, result) in results.Analyses)
        {
            var analysis = project.Analyses[name];
            List<Block> blocks = Coverage.ReasonUnfinished(result) is { } reason ? [new Banner(Tone.Bad, "Did not finish", reason)] : [];
            blocks.AddRange(result switch
            {
                FailedAnalysis => [],
                StaticResult statics => StaticBlocks.Of((StaticAnalysis)analysis, statics, project.Dimension, drawings),
                CombinationsResult envelope => CombinationBlocks.Of((CombinationsAnalysis)analysis, envelope, project.Dimension),
                BucklingResult buckling => BucklingBlocks.Of((BucklingAnalysis)analysis, buckling, drawings),
                ModalResult modal => [.. ModalBlocks.Tables(modal, project.Dimension), .. ModalBlocks.Shapes(modal, drawings)],
                SeismicResult seismic => SeismicBlocks.Of((LinearSeismicAnalysis)analysis, seismic, results),
                PushoverResult pushover => PushoverBlocks.Of((PushoverAnalysis)analysis, pushover, drawings),
                CapacityResult capacity => CapacityBlocks.Of(capacity),
                _ => throw new UnreachableException($"The report has no chapter for {result.GetType().Name}."),
            });
            if (!modesAreDrawn && result is SeismicResult { Modes: { } modes })
            {
                blocks.AddRange(ModalBlocks.Shapes(modes, drawings));
                modesAreDrawn = true;
            }
            chapters.Add(new($"analysis-{Number.Whole(chapters.Count + 1)}", $"{KindOf(analysis)}: {name}", blocks));
        }
        return chapters;
    }

    private static string KindOf(Analysis analysis) => analysis switch
    {
        StaticAnalysis => "Statics",
        CombinationsAnalysis => "Combinations",
        BucklingAnalysis => "Buckling",
        ModalAnalysis => "Modes",
        LateralForceAnalysis => "Lateral forces",
        SpectrumAnalysis => "Response spectrum",
        PushoverAnalysis => "Pushover",
        CapacityCurveAnalysis => "Capacity curve",
        _ => throw new UnreachableException($"The report has no name for {analysis.GetType().Name}."),
    };
}
