namespace FemSeismic.Ntc;

/// <summary>The nature of a load case (§2.5.1.3).</summary>
public enum LoadKind
{
    /// <summary>No rule of the code applies: only its explicit factors count.</summary>
    Other,

    /// <summary>Structural permanent load.</summary>
    G1,

    /// <summary>Non-structural permanent load.</summary>
    G2,

    /// <summary>Imposed load; it needs a category.</summary>
    Q,

    /// <summary>Snow.</summary>
    Snow,

    /// <summary>Wind.</summary>
    Wind,

    /// <summary>A change of temperature.</summary>
    Temperature,
}
