namespace FemSeismic.Engine;

/// <summary>Row-major square matrices of an element's size, in place and without allocation.</summary>
internal static class SmallMatrix
{
    /// <summary>Adds matrix·x to y.</summary>
    public static void MultiplyAdd(ReadOnlySpan<double> matrix, ReadOnlySpan<double> x, Span<double> y, double factor = 1)
    {
        for (int i = 0; i < y.Length; i++)
        {
            ReadOnlySpan<double> row = matrix.Slice(i * x.Length, x.Length);
            double sum = 0;
            for (int j = 0; j < row.Length; j++) sum += row[j] * x[j];
            y[i] += factor * sum;
        }
    }

    /// <summary>Gauss-Jordan elimination with partial pivoting.</summary>
    public static void Invert(Span<double> matrix, int size)
    {
        Span<int> swaps = stackalloc int[size];
        for (int k = 0; k < size; k++)
        {
            swaps[k] = k;
            for (int i = k + 1; i < size; i++)
            {
                if (Math.Abs(matrix[i * size + k]) > Math.Abs(matrix[swaps[k] * size + k])) swaps[k] = i;
            }
            for (int j = 0; j < size; j++) Swap(matrix, k * size + j, swaps[k] * size + j);

            double inverse = 1 / matrix[k * size + k];
            matrix[k * size + k] = 1;
            for (int j = 0; j < size; j++) matrix[k * size + j] *= inverse;
            for (int i = 0; i < size; i++)
            {
                if (i == k) continue;
                double factor = matrix[i * size + k];
                matrix[i * size + k] = 0;
                for (int j = 0; j < size; j++) matrix[i * size + j] -= factor * matrix[k * size + j];
            }
        }
        for (int k = size - 1; k >= 0; k--)
        {
            for (int i = 0; i < size; i++) Swap(matrix, i * size + k, i * size + swaps[k]);
        }
    }

    /// <summary>Condenses a symmetric stiffness for a spring put in series with one freedom. A spring of 0 is a release.</summary>
    public static void Condense(Span<double> matrix, int size, int freedom, double spring)
    {
        Span<double> column = stackalloc double[size];
        matrix.Slice(freedom * size, size).CopyTo(column);
        double inverse = 1 / (column[freedom] + spring);
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j < size; j++) matrix[i * size + j] -= column[i] * column[j] * inverse;
        }
    }

    private static void Swap(Span<double> values, int a, int b) => (values[a], values[b]) = (values[b], values[a]);
}
