namespace FemSeismic.Ntc;

/// <summary>An argument lies outside the range that a clause covers.</summary>
internal sealed class ClauseRangeException(string problem, string fix) : Exception($"{problem} Fix: {fix}")
{
    public string Problem { get; } = problem;

    public string Fix { get; } = fix;
}
