namespace FemSeismic.Ntc;

/// <summary>The bed joints of a masonry (Tab. 11.10.VIII).</summary>
public enum BedJoints
{
    /// <summary>Ordinary mortar, 5 to 15 mm thick.</summary>
    Ordinary,

    /// <summary>Thin-layer mortar, 0.5 to 3 mm thick.</summary>
    Thin,

    /// <summary>Lightweight mortar, 5 to 15 mm thick.</summary>
    Lightweight,
}
