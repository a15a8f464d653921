namespace FemSeismic.Numerics;

internal static class Eigensolver
{
    // A low estimate, to refuse early what has no hope. The search tests again as it grows.
    private const long LanczosVectorsPerPair = 4;

    /// <summary>
    /// The lowest positive eigenvalues of K·x = λ·B·x: at least <paramref name="count"/> if that many exist, and the whole cluster of
    /// equal values that the last belongs to. An inertia count proves that none was missed.
    /// </summary>
    /// <param name="stiffness">K, positive definite.</param>
    /// <param name="other">B, on the same pattern; it may be singular or indefinite.</param>
    /// <param name="factorised">Holds the factor of K, and still does on return.</param>
    /// <exception cref="EigensolverException">The pairs did not converge, or the count could not be made to agree.</exception>
    /// <exception cref="InsufficientMemoryException">The vectors would not fit.</exception>
    public static Eigenpairs Lowest(SymmetricMatrix stiffness, SymmetricMatrix other, ISymbolicFactor symbolic, IFactorisation factorised,
        int count, int threads, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        other.RequirePattern(stiffness.Pattern);

        var pencil = new Pencil(stiffness, other, factorised, cancellation);
        int wanted = Math.Min(count, pencil.Other.Support);
        if (wanted == 0) return new([], [], exhausted: pencil.Other.Support == 0);

        long basis = Math.Min(pencil.Other.Support, LanczosVectorsPerPair * wanted) * pencil.Other.Support;
        symbolic.Memory.RequireForModes((basis + (long)wanted * pencil.Size) * sizeof(double), wanted);
        return new EigenSearch(pencil, symbolic, wanted, new WorkTeam(threads), cancellation).Run(factorised);
    }
}
