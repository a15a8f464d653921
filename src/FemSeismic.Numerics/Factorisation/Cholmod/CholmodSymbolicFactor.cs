namespace FemSeismic.Numerics;

/// <summary>CHOLMOD's own ordering and supernodes.</summary>
internal sealed class CholmodSymbolicFactor : ISymbolicFactor
{
    private readonly Lazy<ISymbolicFactor> fallback;

    public CholmodSymbolicFactor(SymmetricPattern pattern, SolverOptions options)
    {
        (Pattern, Threads, Memory) = (pattern, options.Threads, options.Memory);
        fallback = new(() => SparseSolver.Analyse(pattern, options with { Kind = SolverKind.Supernodal }));
        Unknowns = new int[pattern.Size];
        lock (CholmodLibrary.Gate)
        {
            CholmodLibrary.Require(CholmodLibrary.Analyse(pattern.Size, pattern.ColumnStarts, pattern.Rows,
                out CholmodHandle analysis, Unknowns, out long entries, out double operations, out long bytes));
            (Analysis, FactorEntries, Operations, FactorisationBytes) = (analysis, entries, operations, bytes);
        }
        Analysis.Weigh((long)pattern.EntryCount * sizeof(long));
    }

    public long FactorEntries { get; }

    public double Operations { get; }

    public MemoryBudget Memory { get; }

    public long FactorisationBytes { get; }

    public SymmetricPattern Pattern { get; }

    public int Threads { get; }

    public CholmodHandle Analysis { get; }

    /// <summary>The unknowns in order of elimination.</summary>
    public int[] Unknowns { get; }

    /// <summary>The default solver's analysis, for matrices that are not positive definite.</summary>
    public ISymbolicFactor Fallback => fallback.Value;

    public IFactorisation CreateFactorisation()
    {
        Memory.RequireForFactor(FactorisationBytes, Pattern.Size);
        return new CholmodFactorisation(this);
    }
}
