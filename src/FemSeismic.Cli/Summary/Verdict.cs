using FemSeismic.IO.Results;
using FemSeismic.Results;
using static System.FormattableString;
using static FemSeismic.Cli.Terminal.Messages;

namespace FemSeismic.Cli.Summary;

/// <summary>The closing line. It vouches only for the checks that were made, and never for the building.</summary>
internal sealed record Verdict(string Sentence, Tone Tone)
{
    public static Verdict Of(ProjectResults results)
    {
        int made = results.Checks.Count;
        int failing = results.Checks.Count(row => !row.Check.Satisfied);
        List<string> gaps = [];
        if (results.Status() != RunStatus.Complete)
            gaps.Add($"{Count(Math.Max(results.Unfinished().Count, 1), "analysis", "analyses")} did not finish");
        if (results.NotRun().Count is > 0 and int left) gaps.Add($"{Count(left, "analysis was", "analyses were")} not run");
        bool incomplete = gaps.Count > 0;
        if (results.Omissions().Count > 0) gaps.Add("some things were not checked");
        string caveats = string.Join("; ", gaps);
        string tail = gaps.Count == 0 ? "." : $"; {caveats}.";

        string fail = failing == 1 ? "fails" : "fail";
        if (failing > 0) return new(Invariant($"NOT SATISFIED: {failing:N0} of {Count(made, "check")} {fail}{tail}"), Tone.Bad);
        string held = made switch
        {
            0 => "no check was made",
            1 => "the one check made holds",
            _ => Invariant($"the {made:N0} checks made hold"),
        };
        if (incomplete) return new($"INCOMPLETE: {caveats}; {held}.", results.Status() == RunStatus.Complete ? Tone.Caution : Tone.Bad);
        if (made == 0) return new("NO VERDICT: no check was made.", Tone.Caution);
        return gaps.Count > 0 ? new($"PARTLY CHECKED: {held}{tail}", Tone.Caution) : new($"CHECKS SATISFIED: {held}.", Tone.Good);
    }
}
