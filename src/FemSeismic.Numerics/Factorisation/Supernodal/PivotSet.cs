namespace FemSeismic.Numerics;

/// <summary>The pivots of one factorisation, in order of elimination.</summary>
internal sealed class PivotSet(SymmetricPattern pattern, int[] unknowns)
{
    private readonly double[] diagonal = new double[unknowns.Length];
    private readonly double[] found = new double[unknowns.Length];
    private double fallbackScale;

    /// <summary>D: the pivots found, but for those that vanished.</summary>
    public double[] Used { get; } = new double[unknowns.Length];

    public void Begin(ShiftedValues values)
    {
        ReadOnlySpan<int> starts = pattern.ColumnStarts;
        for (int i = 0; i < diagonal.Length; i++) diagonal[i] = values[starts[unknowns[i]]];
        fallbackScale = Pivots.FallbackScale(diagonal);
    }

    /// <summary>Records a pivot and returns the one to use.</summary>
    public double Accept(int index, double pivot)
    {
        found[index] = pivot;
        return Used[index] = Pivots.Vanishes(pivot, diagonal[index]) ? Pivots.Replacement(diagonal[index], fallbackScale) : pivot;
    }

    public PivotReport Report() => Pivots.Report(found, diagonal, unknowns);
}
