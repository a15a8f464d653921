namespace FemSeismic.Numerics;

/// <summary>A front in memory. Column j of a strip is 8·j past the strip's address.</summary>
internal readonly unsafe struct Front(FrontShape shape, double* factor, double* update)
{
    public readonly FrontShape Shape = shape;

    public double* Factor { get; } = factor;

    public double* Update { get; } = update;

    public double* FactorStrip(int strip) => Factor + Shape.FactorOffset(strip);

    /// <summary>The strip, in the part of the front that holds the column.</summary>
    public double* Strip(int strip, int column) => column < Shape.UpdateStart ? FactorStrip(strip) : Update + Shape.UpdateOffset(strip);

    /// <summary>The row, in the part of the front that holds the column.</summary>
    public double* Row(int row, int column) => Strip(row >> 3, column) + (row & 7);
}
