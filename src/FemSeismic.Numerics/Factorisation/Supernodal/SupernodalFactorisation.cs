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
    private readonly PanelExchange exchange;
    private PivotSet? inspectedPivots;
    private bool hasFactor;

    public SupernodalFactorisation(SupernodalSymbolicFactor symbolic)
    {
        (pattern, unknowns, slots) = (symbolic.Pattern, symbolic.Unknowns, symbolic.Slots);
        var team = new WorkTeam(symbolic.Schedule.Threads);
        storage = new(symbolic);
        elimination = new(symbolic, storage, team);
        substitution = new(symbolic, storage, team);
        pivots = new(pattern, unknowns);
        exchange = new(symbolic, storage.Work, pivots.Used, team);
    }

    public PivotReport Factorise(SymmetricMatrix matrix, CancellationToken cancellation = default)
    {
        matrix.RequirePattern(pattern);
        hasFactor = false;
        PivotReport report = elimination.Run(new(matrix.Values, 0, []), pivots, keepFactor: true, cancellation);
        hasFactor = true;
        return report;
    }

    public PivotReport Inspect(SymmetricMatrix matrix, double shift, SymmetricMatrix other, CancellationToken cancellation = default)
    {
        matrix.RequirePattern(pattern);
        other.RequirePattern(pattern);
        inspectedPivots ??= new(pattern, unknowns);
        return elimination.Run(new(matrix.Values, shift, other.Values), inspectedPivots, keepFactor: false, cancellation);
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
        exchange.Load(panel, scaled: false);
        substitution.Forward(W);
        exchange.Store(panel, scaled: true);
        GC.KeepAlive(storage);
    }

    public void SolveRootTransposed(Span<double> panel)
    {
        RequireFactor(panel, W);
        exchange.Load(panel, scaled: true);
        substitution.Backward(W);
        exchange.Store(panel, scaled: false);
        GC.KeepAlive(storage);
    }

    private void SolveTogether(Span<double> columns, int vectors)
    {
        int size = unknowns.Length, width = vectors == 1 ? 1 : W;
        double* work = storage.Work;
        for (int i = 0; i < size; i++)
            for (int lane = 0; lane < width; lane++)
                work[(long)slots[i] * width + lane] = lane < vectors ? columns[lane * size + unknowns[i]] : 0;

        substitution.Forward(width);
        for (int i = 0; i < size; i++)
            for (int lane = 0; lane < vectors; lane++) work[(long)slots[i] * width + lane] /= pivots.Used[i];
        substitution.Backward(width);

        for (int i = 0; i < size; i++)
            for (int lane = 0; lane < vectors; lane++) columns[lane * size + unknowns[i]] = work[(long)slots[i] * width + lane];
    }

    private void RequireFactor(Span<double> vectors, int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(vectors.Length, (long)count * unknowns.Length);
        if (!hasFactor) throw new InvalidOperationException("There is no factor to solve with.");
    }
}
