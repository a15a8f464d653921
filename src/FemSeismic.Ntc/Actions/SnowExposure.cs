namespace FemSeismic.Ntc;

/// <summary>How the wind clears snow from a roof (Tab. 3.4.I).</summary>
public enum SnowExposure
{
    /// <summary>CE = 1.0.</summary>
    Normal,

    /// <summary>CE = 0.9.</summary>
    Windswept,

    /// <summary>CE = 1.1.</summary>
    Sheltered,
}
