namespace FemSeismic.Numerics;

internal static class SparseSolver
{
    /// <summary>Orders the unknowns and finds the factor's structure, once for all matrices on the pattern.</summary>
    public static ISymbolicFactor Analyse(SymmetricPattern pattern, SolverOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        return options.Kind switch
        {
            SolverKind.CSparse => new CSparseSymbolicFactor(pattern) { Memory = options.Memory },
            SolverKind.Cholmod when pattern.Size > 0 => new CholmodSymbolicFactor(pattern, options),
            _ => new SupernodalSymbolicFactor(pattern, options.Threads, Processor.WidestVector) { Memory = options.Memory },
        };
    }
}
