namespace FemSeismic.Numerics;

/// <summary>
/// CHOLMOD's supernodal Cholesky, which takes only positive definite matrices. The default solver takes the others, and every inertia
/// count. CHOLMOD cannot be cancelled part of the way through a factor.
/// </summary>
internal sealed class CholmodFactorisation : IFactorisation
{
    private const int W = Panel.Width;

    private readonly CholmodSymbolicFactor symbolic;
    private readonly CholmodHandle handle;
    private readonly int[] unknowns;
    private readonly double[] pivots;
    private readonly double[] diagonal;

    // Up to a panel's vectors, one after the other, in order of elimination.
    private readonly double[] work;
    private IFactorisation? fallback;
    private bool hasFactor;

    public CholmodFactorisation(CholmodSymbolicFactor symbolic)
    {
        (this.symbolic, unknowns) = (symbolic, symbolic.Unknowns);
        (pivots, diagonal, work) = (new double[Size], new double[Size], new double[Size * W]);
        lock (CholmodLibrary.Gate) CholmodLibrary.Require(CholmodLibrary.CreateFactorisation(symbolic.Analysis, out handle));
        handle.Weigh(symbolic.FactorisationBytes);
    }

    /// <summary>The factor held is the default solver's.</summary>
    public bool HasFallenBack { get; private set; }

    private int Size => unknowns.Length;

    private IFactorisation Fallback => fallback ??= symbolic.Fallback.CreateFactorisation();

    public PivotReport Factorise(SymmetricMatrix matrix, CancellationToken cancellation = default)
    {
        matrix.RequirePattern(symbolic.Pattern);
        (hasFactor, HasFallenBack) = (false, false);
        cancellation.ThrowIfCancellationRequested();
        hasFactor = TryCholesky(matrix);
        if (hasFactor) return Pivots.Report(pivots, diagonal, unknowns);

        PivotReport report = Fallback.Factorise(matrix, cancellation);
        HasFallenBack = true;
        return report;
    }

    public PivotReport Inspect(SymmetricMatrix matrix, double shift, SymmetricMatrix other, CancellationToken cancellation = default) =>
        Fallback.Inspect(matrix, shift, other, cancellation);

    public void Solve(Span<double> columns, int count = 1)
    {
        if (HasFallenBack)
        {
            Fallback.Solve(columns, count);
            return;
        }
        RequireFactor(columns, count);
        for (int done = 0; done < count; done += W)
        {
            int vectors = Math.Min(W, count - done);
            Span<double> batch = columns.Slice(done * Size, vectors * Size);
            for (int start = 0; start < batch.Length; start += Size)
                for (int i = 0; i < Size; i++) work[start + i] = batch[start + unknowns[i]];
            Substitute(transposed: false, vectors);
            Substitute(transposed: true, vectors);
            for (int start = 0; start < batch.Length; start += Size)
                for (int i = 0; i < Size; i++) batch[start + unknowns[i]] = work[start + i];
        }
    }

    public void SolveRoot(Span<double> panel)
    {
        if (HasFallenBack) Fallback.SolveRoot(panel);
        else SolvePanel(panel, transposed: false);
    }

    public void SolveRootTransposed(Span<double> panel)
    {
        if (HasFallenBack) Fallback.SolveRootTransposed(panel);
        else SolvePanel(panel, transposed: true);
    }

    // CHOLMOD lets through a mechanism's pivot if round-off has left it positive, and some BLAS let through NaN.
    private bool TryCholesky(SymmetricMatrix matrix)
    {
        lock (CholmodLibrary.Gate)
        {
            int status = CholmodLibrary.Factorise(handle, symbolic.Analysis, matrix.Values, symbolic.Threads, pivots);
            if (CholmodLibrary.Require(status) == CholmodLibrary.NotDefinite) return false;
        }
        for (int i = 0; i < Size; i++)
        {
            diagonal[i] = matrix.Values[matrix.Pattern.ColumnStarts[unknowns[i]]];
            if (Pivots.Vanishes(pivots[i], diagonal[i])) return false;
        }
        return true;
    }

    private void SolvePanel(Span<double> panel, bool transposed)
    {
        RequireFactor(panel, W);
        for (int i = 0; i < Size; i++)
            for (int lane = 0; lane < W; lane++) work[lane * Size + i] = panel[(transposed ? i : unknowns[i]) * W + lane];
        Substitute(transposed, W);
        for (int i = 0; i < Size; i++)
            for (int lane = 0; lane < W; lane++) panel[(transposed ? unknowns[i] : i) * W + lane] = work[lane * Size + i];
    }

    private void Substitute(bool transposed, int vectors)
    {
        lock (CholmodLibrary.Gate) CholmodLibrary.Require(CholmodLibrary.Substitute(handle, transposed, work, vectors, symbolic.Threads));
    }

    private void RequireFactor(Span<double> vectors, int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(vectors.Length, (long)count * Size);
        if (!hasFactor) throw new InvalidOperationException("There is no factor to solve with.");
    }
}
