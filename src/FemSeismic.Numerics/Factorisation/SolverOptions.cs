namespace FemSeismic.Numerics;

internal enum SolverKind
{
    Supernodal,

    /// <summary>Column by column and on one thread: the cross-check.</summary>
    CSparse,
}

/// <summary>Results do not depend on <paramref name="Threads"/>.</summary>
internal sealed record SolverOptions(SolverKind Kind, int Threads);
