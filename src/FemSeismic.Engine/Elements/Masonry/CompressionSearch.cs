namespace FemSeismic.Engine;

/// <summary>
/// Seeks the compression to freeze a pier's strengths for, such that the solution gives that compression back. A pier's own moment
/// can change its axial force steeply, so each move is a share of the miss, which the secant through the last two solutions sets.
/// </summary>
internal sealed class CompressionSearch
{
    private const double LargestShare = 0.8;
    private const double LeastShare = 0.02;

    // Two growths must not undo a halving, or the moves could cycle.
    private const double Growth = 1.3;

    private double share = LargestShare;
    private double longestMove = double.PositiveInfinity;
    private double lastMove;
    private double lastMiss;

    /// <summary>The best guess at the true compression, from a frozen one and the one that it gave.</summary>
    public double Estimate(double frozen, double found) => double.Lerp(frozen, found, share);

    /// <summary>Begins on another state. The share carries over, as the steepness tends to.</summary>
    public void Restart() => (longestMove, lastMove, share) = (double.PositiveInfinity, 0, Math.Min(LargestShare, Growth * share));

    /// <summary>The change of the frozen compression.</summary>
    /// <param name="miss">The compression found less the frozen one.</param>
    /// <param name="negligible">A move this small tells nothing.</param>
    /// <param name="bisects">Halves a move that must turn back, which finds the answer across a jump too.</param>
    public double Move(double miss, double negligible, bool bisects)
    {
        if (lastMove != 0)
        {
            double secant = lastMove / (lastMiss - miss);
            share = Math.Clamp(secant > 0 ? secant : 1, Math.Max(LeastShare, share / 4), Math.Min(LargestShare, Growth * share));
        }
        if (bisects) longestMove = miss * lastMove < 0 ? Math.Abs(lastMove) / 2 : Growth * longestMove;
        double move = Math.Clamp(share * miss, -longestMove, longestMove);
        (lastMove, lastMiss) = (Math.Abs(move) < negligible ? 0 : move, miss);
        return move;
    }
}
