namespace FemSeismic.Numerics;

/// <summary>P·A·Pᵀ = L·D·Lᵀ with diagonal D and a fixed P. It belongs to one analysis: calls must not overlap.</summary>
internal interface IFactorisation
{
    /// <summary>Replaces the factor. The matrix may be indefinite or singular: a bad pivot is reported, never thrown.</summary>
    PivotReport Factorise(SymmetricMatrix matrix, CancellationToken cancellation = default);

    /// <summary>The pivots of matrix − shift·other. The factor held stays as it is.</summary>
    PivotReport Inspect(SymmetricMatrix matrix, double shift, SymmetricMatrix other, CancellationToken cancellation = default);

    /// <summary>Solves in place for <paramref name="count"/> vectors stored one after the other.</summary>
    void Solve(Span<double> columns, int count = 1);

    /// <summary>Overwrites a <see cref="Panel"/> with G⁻¹ times it, where A = G·Gᵀ is positive definite and G = Pᵀ·L·√D.</summary>
    void SolveRoot(Span<double> panel);

    /// <summary>Overwrites a <see cref="Panel"/> with G⁻ᵀ times it.</summary>
    void SolveRootTransposed(Span<double> panel);
}
