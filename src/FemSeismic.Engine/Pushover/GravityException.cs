using static System.FormattableString;

namespace FemSeismic.Engine;

/// <summary>A nonlinear structure has no stable equilibrium under all its gravity loads.</summary>
/// <param name="carried">The share of them that it holds.</param>
/// <param name="lastToYield">The members that last reached a strength.</param>
internal sealed class GravityException(double carried, IReadOnlyList<string> lastToYield) : AnalysisException(
    Invariant($"The structure cannot carry its gravity loads: past {100 * carried:F0}% of them no stable equilibrium was found")
        + (lastToYield.Count == 0 ? "." : $" (last to yield: {string.Join(", ", lastToYield)})."),
    "Check the units of the loads and of the strengths; if they are right, the structure needs strengthening before any earthquake.")
{
    public double Carried { get; } = carried;
}
