namespace FemSeismic.Ntc;

/// <summary>A rule for combining load cases (§2.5.3).</summary>
public enum CombinationRule
{
    /// <summary>Fundamental, with the structural factors A1.</summary>
    Uls,

    /// <summary>Fundamental, with the factors EQU.</summary>
    Equilibrium,

    /// <summary>Fundamental, with the factors A2.</summary>
    Geotechnical,

    /// <summary>Characteristic (rare).</summary>
    Characteristic,

    /// <summary>Frequent.</summary>
    Frequent,

    /// <summary>Quasi-permanent.</summary>
    QuasiPermanent,

    /// <summary>The gravity part of the seismic combination.</summary>
    Seismic,

    /// <summary>The accidental action with the quasi-permanent loads.</summary>
    Accidental,
}
