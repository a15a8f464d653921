namespace FemSeismic.Ntc;

/// <summary>A flexural buckling curve (Tab. 4.2.VIII).</summary>
public enum BucklingCurve
{
    /// <summary>Imperfection factor 0.13.</summary>
    A0,

    /// <summary>Imperfection factor 0.21.</summary>
    A,

    /// <summary>Imperfection factor 0.34.</summary>
    B,

    /// <summary>Imperfection factor 0.49.</summary>
    C,

    /// <summary>Imperfection factor 0.76.</summary>
    D,
}
