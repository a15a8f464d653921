namespace FemSeismic.Ntc;

/// <summary>A seismic limit state (§3.2.1).</summary>
public enum LimitState
{
    /// <summary>Operational.</summary>
    SLO,

    /// <summary>Damage.</summary>
    SLD,

    /// <summary>Life safety.</summary>
    SLV,

    /// <summary>Near collapse.</summary>
    SLC,
}
