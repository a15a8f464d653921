using MathNet.Numerics.LinearAlgebra;

namespace FemSeismic.Numerics.Tests;

/// <summary>Seeded matrices to test with.</summary>
internal static class Matrices
{
    /// <summary>Groups of the given sizes, coupled in pairs.</summary>
    public static SymmetricPattern Pattern(int[] groupSizes, IEnumerable<(int, int)> edges)
    {
        List<int> groups = [0], starts = [0], unknowns = [];
        foreach (int size in groupSizes) groups.Add(groups[^1] + size);
        foreach (var (a, b) in edges.Where(edge => edge.Item1 != edge.Item2))
        {
            unknowns.AddRange(Enumerable.Range(groups[a], groupSizes[a]).Concat(Enumerable.Range(groups[b], groupSizes[b])));
            starts.Add(unknowns.Count);
        }
        return SymmetricPattern.FromCliques(groups[^1], [.. starts], [.. unknowns], [.. groups]);
    }

    public static IEnumerable<(int, int)> GridEdges(int nx, int ny, int nz)
    {
        for (int node = 0; node < nx * ny * nz; node++)
        {
            if (node % nx > 0) yield return (node - 1, node);
            if (node / nx % ny > 0) yield return (node - nx, node);
            if (node >= nx * ny) yield return (node - nx * ny, node);
        }
    }

    public static SymmetricPattern Grid(int nx, int ny, int nz, int groupSize) =>
        Pattern([.. Enumerable.Repeat(groupSize, nx * ny * nz)], GridEdges(nx, ny, nz));

    /// <summary>Groups of 1 to 6 unknowns and random edges: with few of them, a graph in many pieces.</summary>
    public static SymmetricPattern RandomPattern(int groups, int edges, int seed)
    {
        var random = new Random(seed);
        return Pattern([.. Enumerable.Range(0, groups).Select(_ => random.Next(1, 7))],
            Enumerable.Range(0, edges).Select(_ => (random.Next(groups), random.Next(groups))));
    }

    /// <summary>Random entries under a dominant positive diagonal.</summary>
    public static SymmetricMatrix Definite(SymmetricPattern pattern, int seed)
    {
        var random = new Random(seed);
        var matrix = new SymmetricMatrix(pattern);
        for (int column = 0; column < pattern.Size; column++)
        {
            matrix.Add(column, column, 0.01 + random.NextDouble());
            for (int entry = pattern.ColumnStarts[column] + 1; entry < pattern.ColumnStarts[column + 1]; entry++)
            {
                double value = matrix.Values[entry] = 2 * random.NextDouble() - 1;
                matrix.Add(column, column, Math.Abs(value));
                matrix.Add(pattern.Rows[entry], pattern.Rows[entry], Math.Abs(value));
            }
        }
        return matrix;
    }

    public static SymmetricMatrix Diagonal(SymmetricPattern pattern, Func<int, double> entry)
    {
        var matrix = new SymmetricMatrix(pattern);
        for (int i = 0; i < pattern.Size; i++) matrix.Add(i, i, entry(i));
        return matrix;
    }

    /// <summary>Separate chains of springs, each fixed at one end.</summary>
    public static SymmetricMatrix Chains(int chains, int length, Func<int, double> stiffness)
    {
        int size = chains * length;
        var matrix = new SymmetricMatrix(
            Pattern([.. Enumerable.Repeat(1, size)], Enumerable.Range(0, size).Where(i => i % length > 0).Select(i => (i - 1, i))));
        for (int i = 0; i < size; i++) matrix.AddSpring(i % length > 0 ? i - 1 : -1, i, stiffness(i));
        return matrix;
    }

    public static void Add(this SymmetricMatrix matrix, int row, int column, double value) =>
        matrix.Values[matrix.Pattern.IndexOf(row, column)] += value;

    /// <summary>From the ground if <paramref name="from"/> is −1.</summary>
    public static void AddSpring(this SymmetricMatrix matrix, int from, int to, double stiffness)
    {
        matrix.Add(to, to, stiffness);
        if (from < 0) return;
        matrix.Add(from, from, stiffness);
        matrix.Add(from, to, -stiffness);
    }

    public static double[] Times(this SymmetricMatrix matrix, ReadOnlySpan<double> x)
    {
        var y = new double[x.Length];
        matrix.Multiply(x, y);
        return y;
    }

    public static Matrix<double> ToDense(this SymmetricMatrix matrix) =>
        Matrix<double>.Build.Dense(matrix.Pattern.Size, matrix.Pattern.Size, (row, column) => matrix[row, column]);

    public static double[] RandomVector(int length, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, length).Select(_ => 2 * random.NextDouble() - 1)];
    }

    /// <summary>Asserts agreement relative to the largest expected entry. NaN fails.</summary>
    public static void AssertClose(double[] expected, double[] actual, double tolerance)
    {
        Assert.Equal(expected.Length, actual.Length);
        double scale = expected.Select(Math.Abs).DefaultIfEmpty().Max();
        double error = 0;
        for (int i = 0; i < expected.Length; i++) error = Math.Max(error, Math.Abs(actual[i] - expected[i]));
        Assert.True(error <= tolerance * scale, FormattableString.Invariant($"Relative error {error / scale:G3}, over {tolerance:G3}."));
    }
}
