namespace FemSeismic.Ntc;

/// <summary>The code's rules for reducing a capacity curve to a bilinear.</summary>
public enum CurveRules
{
    /// <summary>Concrete and steel (C7.3.4.2).</summary>
    Frame,

    /// <summary>Masonry (§7.8.1.6, C8.7.1.3.1).</summary>
    Masonry,
}
