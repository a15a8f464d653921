namespace FemSeismic.Ntc;

/// <summary>The category of an imposed load (Tab. 3.1.II, Tab. 2.5.I).</summary>
public enum LoadCategory
{
    /// <summary>Dwellings.</summary>
    A,

    /// <summary>Offices.</summary>
    B,

    /// <summary>Places where people gather.</summary>
    C,

    /// <summary>Shops.</summary>
    D,

    /// <summary>Storage and industry.</summary>
    E,

    /// <summary>Vehicles up to 30 kN.</summary>
    F,

    /// <summary>Vehicles over 30 kN.</summary>
    G,

    /// <summary>Roofs open for maintenance only.</summary>
    H,
}
