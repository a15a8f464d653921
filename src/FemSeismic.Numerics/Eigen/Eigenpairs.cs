namespace FemSeismic.Numerics;

/// <summary>The lowest positive eigenvalues of K·x = λ·B·x, with their vectors.</summary>
internal sealed class Eigenpairs(double[] values, double[][] vectors, bool exhausted)
{
    /// <summary>Ascending.</summary>
    public double[] Values { get; } = values;

    /// <summary>Scaled to xᵀ·B·x = 1.</summary>
    public double[][] Vectors { get; } = vectors;

    /// <summary>No further positive eigenvalue exists.</summary>
    public bool Exhausted { get; } = exhausted;
}
