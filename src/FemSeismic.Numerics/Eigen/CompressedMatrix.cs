using System.Numerics;
using System.Runtime.CompilerServices;

namespace FemSeismic.Numerics;

/// <summary>A symmetric matrix without its explicit zeros, for products with a <see cref="Panel"/>.</summary>
internal sealed unsafe class CompressedMatrix
{
    private readonly Entry[] entries;

    public CompressedMatrix(SymmetricMatrix matrix)
    {
        ReadOnlySpan<int> starts = matrix.Pattern.ColumnStarts, rows = matrix.Pattern.Rows;
        double[] values = matrix.Values;
        int count = 0;
        foreach (double value in values)
            if (value != 0) count++;

        entries = new Entry[count];
        AbsoluteRowSums = new double[matrix.Pattern.Size];
        count = 0;
        for (int column = 0; column < AbsoluteRowSums.Length; column++)
        {
            for (int i = starts[column]; i < starts[column + 1]; i++)
            {
                if (values[i] == 0) continue;
                entries[count++] = new(rows[i], column, values[i]);
                AbsoluteRowSums[column] += Math.Abs(values[i]);
                IsLumped &= rows[i] == column && values[i] > 0;
                if (rows[i] == column) continue;
                AbsoluteRowSums[rows[i]] += Math.Abs(values[i]);
                IsDiagonal = false;
            }
            if (AbsoluteRowSums[column] != 0) Support++;
        }
    }

    public double[] AbsoluteRowSums { get; }

    /// <summary>How many rows are not zero: a bound on the rank.</summary>
    public int Support { get; }

    public bool IsDiagonal { get; } = true;

    /// <summary>Diagonal, with no negative entry.</summary>
    public bool IsLumped { get; } = true;

    /// <summary>Adds this matrix times the panel x to the panel y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddProduct(double* y, double* x)
    {
        foreach (Entry entry in entries)
        {
            for (long lane = 0; lane < Panel.Width; lane += Vector<double>.Count)
            {
                long row = (long)entry.Row * Panel.Width + lane, column = (long)entry.Column * Panel.Width + lane;
                (Vector.Load(y + row) + Vector.Load(x + column) * entry.Value).Store(y + row);
                if (row != column) (Vector.Load(y + column) + Vector.Load(x + row) * entry.Value).Store(y + column);
            }
        }
    }

    private readonly record struct Entry(int Row, int Column, double Value);
}
