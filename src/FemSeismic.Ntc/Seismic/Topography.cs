namespace FemSeismic.Ntc;

/// <summary>The topographic category (Tab. 3.2.III).</summary>
public enum Topography
{
    /// <summary>Flat, or a slope up to 15°.</summary>
    T1,

    /// <summary>A slope over 15°.</summary>
    T2,

    /// <summary>A ridge between 15° and 30°.</summary>
    T3,

    /// <summary>A ridge over 30°.</summary>
    T4,
}
