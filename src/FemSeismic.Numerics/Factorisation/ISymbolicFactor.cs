namespace FemSeismic.Numerics;

/// <summary>The ordering and structure of a pattern's factor. Immutable, so threads may share it.</summary>
internal interface ISymbolicFactor
{
    /// <summary>Entries of L and D.</summary>
    long FactorEntries { get; }

    /// <summary>Additions and multiplications in one factorisation.</summary>
    double Operations { get; }

    /// <summary>What its factorisations, and the work done with them, must fit in.</summary>
    MemoryBudget Memory { get; }

    /// <exception cref="InsufficientMemoryException">The factor would not fit.</exception>
    IFactorisation CreateFactorisation();
}
