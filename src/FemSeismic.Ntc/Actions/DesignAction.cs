namespace FemSeismic.Ntc;

/// <summary>A load case as the rules of combination see it (§2.5.1.3).</summary>
internal sealed record DesignAction(string Name, LoadKind Kind, LoadCategory? Category = null)
{
    /// <summary>Of the variable actions that share a group, such as the directions of the wind, at most one acts at a time.</summary>
    public string? Group { get; init; }

    /// <summary>Whether this is an accidental action Ad, which enters the accidental combination and no other.</summary>
    public bool IsAccidental { get; init; }

    /// <summary>Whether a G2 load is known well enough to take the factors of G1 (§2.6.1).</summary>
    public bool IsWellDefined { get; init; }

    public bool IsPermanent => !IsAccidental && Kind is LoadKind.G1 or LoadKind.G2;

    public bool IsVariable => !IsAccidental && Kind is LoadKind.Q or LoadKind.Snow or LoadKind.Wind or LoadKind.Temperature;

    /// <summary>The ψ factors of a variable action; zero for any other.</summary>
    /// <param name="altitude">The site's, in m; it matters for snow.</param>
    public CombinationFactors Psi(double altitude) => !IsVariable ? default : Kind switch
    {
        LoadKind.Snow => CombinationFactors.Snow(altitude),
        LoadKind.Wind => CombinationFactors.Wind,
        LoadKind.Temperature => CombinationFactors.Temperature,
        _ => CombinationFactors.Imposed(Category
            ?? throw new ClauseRangeException($"The imposed load '{Name}' has no category.", "give it a category from A to H.")),
    };

    /// <summary>The share that enters the seismic combination and the seismic mass: 1, ψ2 or 0.</summary>
    public double SeismicFactor(double altitude) => IsPermanent ? 1 : Psi(altitude).Psi2;
}
