namespace FemSeismic.Ntc;

/// <summary>What carries the masonry over an opening (Circolare 2019 §C8.7.1.3.1.1).</summary>
public enum Lintel
{
    /// <summary>Sound timber, well built into the piers.</summary>
    Timber,

    /// <summary>Reinforced concrete, with a long bearing.</summary>
    Rc,

    /// <summary>A steel section, with a long bearing.</summary>
    Steel,

    /// <summary>A masonry arch.</summary>
    Arch,

    /// <summary>Nothing that can be relied on.</summary>
    None,
}
