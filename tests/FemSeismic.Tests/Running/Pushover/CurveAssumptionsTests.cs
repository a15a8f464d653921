using FemSeismic.Running;

namespace FemSeismic.Tests.Running.Pushover;

public class CurveAssumptionsTests
{
    [Theory]
    [InlineData("aa", "all: a")]
    [InlineData("abaaaa", "all, in 5 of 6 pushovers (all but r1): a", "all, in 1 of 6 pushovers (r1): b")]
    [InlineData("aaaaabbbbb", "all, in 5 of 10 pushovers: a", "all, in 5 of 10 pushovers: b")]
    public void A_sentence_that_does_not_hold_for_every_run_says_for_which(string sentenceByRun, params string[] expected)
    {
        var findings = new Findings();
        CurveAssumptions.Publish(findings, "all", [.. sentenceByRun.Select((letter, i) => (Invariant($"r{i}"), new[] { $"{letter}" }))]);

        Assert.Equal(expected, findings.Assumptions);
    }
}
