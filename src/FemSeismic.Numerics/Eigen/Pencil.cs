namespace FemSeismic.Numerics;

/// <summary>The matrices K − σ·B, and what their inertia says about the eigenvalues of K·x = λ·B·x.</summary>
internal sealed class Pencil(SymmetricMatrix stiffness, SymmetricMatrix other, IFactorisation factorised, CancellationToken cancellation)
{
    // About 50 roundings in each entry of B.
    private const double EntryError = 1e-14;

    public int Size => stiffness.Pattern.Size;

    public CompressedMatrix Other { get; } = new(other);

    /// <summary>How many eigenvalues lie between 0 and <paramref name="bound"/>, by Sylvester's law of inertia.</summary>
    public int CountBelow(double bound) => factorised.Inspect(stiffness, bound, other, cancellation).NegativePivots;

    public SymmetricMatrix At(double shift) => stiffness.Minus(shift, other);

    /// <summary>
    /// The largest 1/λ that round-off in B could make out of a null vector, from two power steps on K⁻¹ times the row sums of |B|.
    /// A diagonal B has exact null vectors.
    /// </summary>
    public double RoundOffLevel()
    {
        if (Other.IsDiagonal) return 0;

        double[] weights = Other.AbsoluteRowSums;
        var x = new double[Size];
        var random = new SeededRandom(1);
        for (int i = 0; i < x.Length; i++) x[i] = weights[i] > 0 ? random.NextSigned() / Math.Sqrt(weights[i]) : 0;

        double norm = 1;
        for (int step = 0; step < 2; step++)
        {
            for (int i = 0; i < x.Length; i++) x[i] *= weights[i] / norm;
            factorised.Solve(x);
            double sum = 0;
            for (int i = 0; i < x.Length; i++) sum += weights[i] * x[i] * x[i];
            norm = Math.Sqrt(sum);
        }
        return EntryError * norm;
    }
}
