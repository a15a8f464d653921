namespace FemSeismic.Numerics;

internal static class SparseSolver
{
    /// <summary>Orders the unknowns and finds the factor's structure, once for all matrices on the pattern.</summary>
    public static ISymbolicFactor Analyse(SymmetricPattern pattern, SolverOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        return options.Kind == SolverKind.CSparse
            ? new CSparseSymbolicFactor(pattern)
            : new SupernodalSymbolicFactor(pattern, options.Threads, Processor.WidestVector);
    }
}
