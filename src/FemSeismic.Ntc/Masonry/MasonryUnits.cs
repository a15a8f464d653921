namespace FemSeismic.Ntc;

/// <summary>What the units of a masonry are made of (Tab. 11.10.VIII).</summary>
public enum MasonryUnits
{
    /// <summary>Solid or semi-solid fired clay.</summary>
    Clay,

    /// <summary>Calcium silicate.</summary>
    CalciumSilicate,

    /// <summary>Concrete or artificial stone.</summary>
    Concrete,

    /// <summary>Solid autoclaved aerated concrete.</summary>
    Aac,

    /// <summary>Squared natural stone.</summary>
    Stone,
}
