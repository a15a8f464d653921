using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FemSeismic.Numerics;

/// <summary>Multifrontal LDLᵀ. All its memory is taken when it is created.</summary>
internal sealed unsafe class SupernodalFactorisation : IFactorisation
{
    private const int W = Panel.Width;

    // Fewer vectors are solved faster one by one than as a panel of eight.
    private const int LeastInPanel = 3;

    private readonly SymmetricPattern pattern;
    private readonly int[] unknowns;
    private readonly int[] slots;
    private readonly FactorStorage storage;
    private readonly TreeElimination elimination;
    private readonly TreeSubstitution substitution;
    private readonly PivotSet pivots;
    private PivotSet? inspectedPivots;
    private bool hasFactor;

    public SupernodalFactorisation(SupernodalSymbolicFactor symbolic)
    {
        (pattern, unknowns, slots) = (symbolic.Pattern, symbolic.Unknowns, symbolic.Slots);
        var team = new WorkTeam(symbolic.Schedule.Threads);
        storage = new(symbolic);
        elimination = new(symbolic, storage, team);
        substitution = new(symbolic, storage, team);
        pivots = new(unknowns);
    }

    public PivotReport Factorise(SymmetricMatrix matrix, CancellationToken cancellation = default)
    {
        RequirePattern(matrix);
        hasFactor = false;
        PivotReport report = elimination.Run(matrix, pivots, keepFactor: true, cancellation);
        hasFactor = true;
        return report;
    }

    public PivotReport Inspect(SymmetricMatrix matrix, CancellationToken cancellation = default)
    {
        RequirePattern(matrix);
        return elimination.Run(matrix, inspectedPivots ??= new(unknowns), keepFactor: false, cancellation);
    }

    public void Solve(Span<double> columns, int count = 1)
    {
        RequireFactor(columns, count);
        for (int done = 0; done < count;)
        {
            int vectors = count - done < LeastInPanel ? 1 : Math.Min(W, count - done);
            SolveTogether(columns.Slice(done * unknowns.Length, vectors * unknowns.Length), vectors);
            done += vectors;
        }
        GC.KeepAlive(storage);
    }

    public void SolveRoot(Span<double> panel)
    {
        RequireFactor(panel, W);
        double* work = storage.Work;
        fixed (double* rows = panel)
        {
            for (int i = 0; i < slots.Length; i++) CopyRow(work + (long)slots[i] * W, rows + unknowns[i] * W, 1);
            substitution.Forward(W);
            for (int i = 0; i < slots.Length; i++) CopyRow(rows + i * W, work + (long)slots[i] * W, 1 / Math.Sqrt(pivots.Used[i]));
        }
        GC.KeepAlive(storage);
    }

    public void SolveRootTransposed(Span<double> panel)
    {
        RequireFactor(panel, W);
        double* work = storage.Work;
        fixed (double* rows = panel)
        {
            for (int i = 0; i < slots.Length; i++) CopyRow(work + (long)slots[i] * W, rows + i * W, 1 / Math.Sqrt(pivots.Used[i]));
            substitution.Backward(W);
            for (int i = 0; i < slots.Length; i++) CopyRow(rows + unknowns[i] * W, work + (long)slots[i] * W, 1);
        }
        GC.KeepAlive(storage);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyRow(double* target, double* source, double scale)
    {
        for (int lane = 0; lane < W; lane += Vector128<double>.Count) (Vector128.Load(source + lane) * scale).Store(target + lane);
    }

    private void SolveTogether(Span<double> columns, int vectors)
    {
        int size = unknowns.Length, width = vectors == 1 ? 1 : W;
        double* work = storage.Work;
        for (int i = 0; i < size; i++)
            for (int lane = 0; lane < width; lane++) work[(long)slots[i] * width + lane] = lane < vectors ? columns[lane * size + unknowns[i]] : 0;

        substitution.Forward(width);
        for (int i = 0; i < size; i++)
            for (int lane = 0; lane < vectors; lane++) work[(long)slots[i] * width + lane] /= pivots.Used[i];
        substitution.Backward(width);

        for (int i = 0; i < size; i++)
            for (int lane = 0; lane < vectors; lane++) columns[lane * size + unknowns[i]] = work[(long)slots[i] * width + lane];
    }

    private void RequirePattern(SymmetricMatrix matrix)
    {
        if (matrix.Pattern != pattern) throw new ArgumentException("The matrix is not on the pattern that was analysed.", nameof(matrix));
    }

    private void RequireFactor(Span<double> vectors, int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(vectors.Length, (long)count * unknowns.Length);
        if (!hasFactor) throw new InvalidOperationException("There is no factor to solve with.");
    }
}
