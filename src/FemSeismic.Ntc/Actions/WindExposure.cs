namespace FemSeismic.Ntc;

/// <summary>The site's exposure category for wind (Tab. 3.3.II).</summary>
public enum WindExposure
{
    /// <summary>Category I, the most exposed.</summary>
    I,

    /// <summary>Category II.</summary>
    II,

    /// <summary>Category III.</summary>
    III,

    /// <summary>Category IV.</summary>
    IV,

    /// <summary>Category V, the most sheltered.</summary>
    V,
}
