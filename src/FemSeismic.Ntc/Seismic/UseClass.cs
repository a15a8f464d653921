namespace FemSeismic.Ntc;

/// <summary>The use class of a building (§2.4.2).</summary>
public enum UseClass
{
    /// <summary>Occasional presence of people.</summary>
    I,

    /// <summary>Normal occupancy.</summary>
    II,

    /// <summary>Significant crowding.</summary>
    III,

    /// <summary>Strategic functions.</summary>
    IV,
}
