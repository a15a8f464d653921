using FemSeismic.Results;

namespace FemSeismic.IO.Results;

/// <summary>How much of what was asked for a run finished.</summary>
internal enum RunStatus
{
    Complete,
    Partial,
    Failed,
}

/// <summary>Tells what a run finished, and what it left undone.</summary>
internal static class RunOutcome
{
    public static RunStatus Status(this ProjectResults results)
    {
        int unfinished = results.Unfinished().Count;
        if (unfinished == 0 && results.Failures.Count == 0) return RunStatus.Complete;
        return unfinished == results.Analyses.Count ? RunStatus.Failed : RunStatus.Partial;
    }

    /// <summary>The analyses that failed or did not converge.</summary>
    public static IReadOnlyList<string> Unfinished(this ProjectResults results) =>
        [.. results.Analyses.Ids.Where(name => !IsFinished(results.Analyses[name]))];

    /// <summary>The project's analyses that were left out of the run.</summary>
    public static IReadOnlyList<string> NotRun(this ProjectResults results) =>
        [.. results.Project.Analyses.Ids.Where(name => results.Analyses.IndexOf(name) < 0)];

    /// <summary>What the verdicts do not cover: what the analyses left out, shells, and every member if none checks members.</summary>
    public static IReadOnlyList<Omission> Omissions(this ProjectResults results)
    {
        Project project = results.Project;
        List<Omission> omissions = [];
        bool hasMembers = project.Members.Count > 0 || results.Building?.Panels.Count > 0;
        if (hasMembers && !results.Analyses.Ids.Any(name => ChecksMembers(project.Analyses[name])))
            omissions.Add(new() { Reason = "No member's strength was checked: no analysis that was run has check: true." });
        bool isSaid = results.NotChecked.Any(omission => omission.Items.Contains("all shells"));
        if (!isSaid && project.Shells.Count > 0)
            omissions.Add(new() { Reason = "The strength of shells was not checked: only their forces are given." });
        return [.. omissions, .. results.NotChecked];
    }

    private static bool ChecksMembers(Analysis analysis) => analysis is AssessmentAnalysis or StaticAnalysis { Check: true }
        or CombinationsAnalysis { Check: true } or LinearSeismicAnalysis { Check: true } or PushoverAnalysis { Check: true };

    private static bool IsFinished(AnalysisResult result) => result is AssessmentResult assessment
        ? assessment.Pushovers.Values.All(IsFinished)
        : result is not (FailedAnalysis or PushoverResult { Stop: PushoverStop.NoConvergence });
}
