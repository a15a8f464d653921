namespace FemSeismic.Numerics;

internal enum SolverKind
{
    Supernodal,

    /// <summary>Column by column and on one thread: the cross-check.</summary>
    CSparse,

    /// <summary>Native, and only if <see cref="CholmodLibrary.IsAvailable"/>.</summary>
    Cholmod,
}

/// <summary>Results do not depend on <paramref name="Threads"/>, except in the last bits with CHOLMOD.</summary>
internal sealed record SolverOptions(SolverKind Kind, int Threads)
{
    public MemoryBudget Memory { get; init; } = MemoryBudget.OfMachine;
}
