namespace FemSeismic.Ntc;

/// <summary>How the largest earthquake that a structure bears is found.</summary>
public enum CapacitySearch
{
    /// <summary>The limit state's spectrum keeps its shape and is scaled.</summary>
    ScaledSpectrum,

    /// <summary>The return period is varied, and the spectrum follows the site's hazard.</summary>
    ReturnPeriod,
}
