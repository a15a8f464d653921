namespace FemSeismic.Engine;

/// <summary>
/// A linear element with six freedoms at each node. Matrices are row-major, in global axes, in spans that the caller owns.
/// </summary>
internal interface IElement
{
    IReadOnlyList<int> Nodes { get; }

    /// <summary>Overwrites the matrix.</summary>
    void Stiffness(Span<double> matrix);
}
