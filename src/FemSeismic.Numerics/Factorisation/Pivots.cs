namespace FemSeismic.Numerics;

/// <summary>The rules on pivots that all back ends share.</summary>
internal static class Pivots
{
    /// <summary>A pivot no greater than this share of its diagonal entry is round-off.</summary>
    public const double VanishingRatio = 1e-15;

    public static bool Vanishes(double pivot, double diagonal) => !(Math.Abs(pivot) > VanishingRatio * Math.Abs(diagonal));

    /// <summary>The size against which a pivot with a zero diagonal entry is tiny: the least other one, or 1.</summary>
    public static double FallbackScale(ReadOnlySpan<double> diagonal)
    {
        double least = double.PositiveInfinity;
        foreach (double entry in diagonal)
            if (entry != 0 && Math.Abs(entry) < least) least = Math.Abs(entry);
        return double.IsFinite(least) ? least : 1;
    }

    /// <summary>The tiny positive pivot that stands in for one that vanished.</summary>
    public static double Replacement(double diagonal, double fallbackScale) =>
        VanishingRatio * (Math.Abs(diagonal) > 0 ? Math.Abs(diagonal) : fallbackScale);

    /// <summary>Takes the pivots before any replacement, the diagonal entries and the unknowns, all in order of elimination.</summary>
    public static PivotReport Report(ReadOnlySpan<double> pivots, ReadOnlySpan<double> diagonal, ReadOnlySpan<int> unknowns)
    {
        int negative = 0, weakest = -1;
        double least = 1;
        for (int i = 0; i < unknowns.Length; i++)
        {
            if (pivots[i] < 0 && !Vanishes(pivots[i], diagonal[i])) negative++;
            double ratio = Math.Abs(pivots[i] / diagonal[i]);
            if (!double.IsFinite(ratio)) ratio = 0;
            if (weakest < 0 || ratio < least) (weakest, least) = (unknowns[i], ratio);
        }
        return new(negative, weakest, least);
    }
}
