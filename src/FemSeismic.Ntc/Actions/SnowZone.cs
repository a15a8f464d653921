namespace FemSeismic.Ntc;

/// <summary>The snow zone (§3.4.2).</summary>
public enum SnowZone
{
    /// <summary>Zone I, Alpine.</summary>
    Alpine,

    /// <summary>Zone I, Mediterranean.</summary>
    Mediterranean,

    /// <summary>Zone II.</summary>
    II,

    /// <summary>Zone III.</summary>
    III,
}
