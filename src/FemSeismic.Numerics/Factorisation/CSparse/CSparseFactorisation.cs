using System.Runtime.CompilerServices;
using CSparse;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace FemSeismic.Numerics;

/// <summary>CSparse's LDLᵀ. It allocates a new factor each time and cannot be cancelled part of the way through one.</summary>
internal sealed class CSparseFactorisation(CSparseSymbolicFactor symbolic) : IFactorisation
{
    private const int Attempts = 6;

    private readonly int[] unknowns = symbolic.Unknowns;
    private readonly double[] work = new double[symbolic.Unknowns.Length * Panel.Width];
    private SparseLDL? factor;

    private SparseLDL Factor => factor ?? throw new InvalidOperationException("There is no factor to solve with.");

    public PivotReport Factorise(SymmetricMatrix matrix, CancellationToken cancellation = default)
    {
        factor = null;
        return Decompose(matrix, out factor, cancellation);
    }

    public PivotReport Inspect(SymmetricMatrix matrix, double shift, SymmetricMatrix other, CancellationToken cancellation = default) =>
        Decompose(matrix.Minus(shift, other), out _, cancellation);

    public void Solve(Span<double> columns, int count = 1)
    {
        int size = unknowns.Length;
        for (int vector = 0; vector < count && size > 0; vector++)
        {
            Span<double> column = columns.Slice(vector * size, size);
            for (int i = 0; i < size; i++) work[i] = column[unknowns[i]];
            Factor.Solve(work.AsSpan(0, size), work.AsSpan(size, size));
            for (int i = 0; i < size; i++) column[unknowns[i]] = work[size + i];
        }
    }

    public void SolveRoot(Span<double> panel)
    {
        CompressedColumnStorage<double> lower = LowerOf(Factor);
        double[] pivots = PivotsOf(Factor);
        for (int lane = 0; lane < Panel.Width; lane++)
        {
            for (int i = 0; i < unknowns.Length; i++) work[i] = panel[unknowns[i] * Panel.Width + lane];
            for (int i = 0; i < unknowns.Length; i++)
            {
                for (int entry = lower.ColumnPointers[i]; entry < lower.ColumnPointers[i + 1]; entry++)
                    work[lower.RowIndices[entry]] -= lower.Values[entry] * work[i];
                panel[i * Panel.Width + lane] = work[i] / Math.Sqrt(pivots[i]);
            }
        }
    }

    public void SolveRootTransposed(Span<double> panel)
    {
        CompressedColumnStorage<double> lower = LowerOf(Factor);
        double[] pivots = PivotsOf(Factor);
        for (int lane = 0; lane < Panel.Width; lane++)
        {
            for (int i = unknowns.Length - 1; i >= 0; i--)
            {
                double sum = panel[i * Panel.Width + lane] / Math.Sqrt(pivots[i]);
                for (int entry = lower.ColumnPointers[i]; entry < lower.ColumnPointers[i + 1]; entry++)
                    sum -= lower.Values[entry] * work[lower.RowIndices[entry]];
                work[i] = sum;
            }
            for (int i = 0; i < unknowns.Length; i++) panel[unknowns[i] * Panel.Width + lane] = work[i];
        }
    }

    // CSparse has no public way to its factors, and the inertia is in D. The tests fail if a new version renames these fields.
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "D")]
    private static extern ref double[] PivotsOf(SparseLDL factor);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "L")]
    private static extern ref CompressedColumnStorage<double> LowerOf(SparseLDL factor);

    private static SparseLDL? TryDecompose(CompressedColumnStorage<double> upper)
    {
        try
        {
            return SparseLDL.Create(upper, ColumnOrdering.Natural);
        }
        catch (Exception zeroPivot) when (zeroPivot.GetType() == typeof(Exception))
        {
            return null;
        }
    }

    // CSparse cannot replace one pivot as it goes, so when one vanishes the whole diagonal is raised by a few roundings.
    private PivotReport Decompose(SymmetricMatrix matrix, out SparseLDL? result, CancellationToken cancellation)
    {
        var upper = symbolic.Reorder(matrix);
        var diagonal = new double[unknowns.Length];
        for (int i = 0; i < diagonal.Length; i++) diagonal[i] = upper.Values[upper.ColumnPointers[i + 1] - 1];
        result = null;
        if (diagonal.Length == 0) return Pivots.Report([], [], []);

        double fallbackScale = Pivots.FallbackScale(diagonal), raise = 1;
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            cancellation.ThrowIfCancellationRequested();
            result = TryDecompose(upper);
            if (result is not null)
            {
                double[] pivots = PivotsOf(result);
                var report = Pivots.Report(pivots, diagonal, unknowns);
                bool sound = Enumerable.Range(0, pivots.Length).All(i => !Pivots.Vanishes(pivots[i], diagonal[i]));
                if (sound || !pivots.All(double.IsFinite)) return attempt == 0 ? report : report with { WeakestRatio = 0 };
            }

            raise *= 4;
            for (int i = 0; i < diagonal.Length; i++)
                upper.Values[upper.ColumnPointers[i + 1] - 1] = diagonal[i] + raise * Pivots.Replacement(diagonal[i], fallbackScale);
        }
        return new(0, unknowns[^1], 0);
    }
}
