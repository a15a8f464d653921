namespace FemSeismic.Numerics;

/// <summary>Values on a <see cref="SymmetricPattern"/>, zero at first.</summary>
internal sealed class SymmetricMatrix(SymmetricPattern pattern)
{
    public SymmetricPattern Pattern { get; } = pattern;

    public double[] Values { get; } = new double[pattern.EntryCount];

    /// <summary>Zero outside the pattern.</summary>
    public double this[int row, int column] => Pattern.IndexOf(row, column) is >= 0 and var index ? Values[index] : 0;

    public void RequirePattern(SymmetricPattern expected)
    {
        if (Pattern != expected) throw new ArgumentException("The matrix is on another pattern.", nameof(expected));
    }

    /// <summary>A new matrix: this − factor·other.</summary>
    public SymmetricMatrix Minus(double factor, SymmetricMatrix other)
    {
        other.RequirePattern(Pattern);
        var result = new SymmetricMatrix(Pattern);
        for (int i = 0; i < Values.Length; i++) result.Values[i] = Values[i] - factor * other.Values[i];
        return result;
    }

    /// <summary>Overwrites y with A·x. The two must not overlap.</summary>
    public void Multiply(ReadOnlySpan<double> x, Span<double> y)
    {
        ReadOnlySpan<int> starts = Pattern.ColumnStarts, rows = Pattern.Rows;
        double[] values = Values;
        y[..Pattern.Size].Clear();
        for (int column = 0; column < Pattern.Size; column++)
        {
            double factor = x[column], sum = values[starts[column]] * factor;
            for (int entry = starts[column] + 1; entry < starts[column + 1]; entry++)
            {
                sum += values[entry] * x[rows[entry]];
                y[rows[entry]] += values[entry] * factor;
            }
            y[column] += sum;
        }
    }
}
