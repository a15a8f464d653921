using FemSeismic.Results;
using static FemSeismic.Cli.Summary.Figures;

namespace FemSeismic.Cli.Summary;

/// <summary>An assessment's ζE at each limit state, and the pushover that gives it.</summary>
internal static class AssessmentSummary
{
    public static void Write(Page page, AssessmentResult assessment)
    {
        if (!assessment.Gravity.IsCarried) page.Line("THE BUILDING CANNOT CARRY ITS WEIGHT: no pushover was run, and ζE is 0.", Tone.Bad);
        else if (assessment.Zeta.Count == 0) page.Line("NO VERDICT: not every pushover gave one.", Tone.Bad);
        else
        {
            page.Table(2, ["state", "governing pushover", "ζE"], assessment.Zeta.Select(state =>
                new Row(state.Id, assessment.GoverningByState[state.Id], Ratio(state.Value))));
        }
    }
}
