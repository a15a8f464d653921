namespace FemSeismic.Ntc;

/// <summary>The ductility class of a new building (§7.2.2).</summary>
public enum DuctilityClass
{
    /// <summary>High, CD"A".</summary>
    A,

    /// <summary>Medium, CD"B".</summary>
    B,

    /// <summary>Designed to stay elastic.</summary>
    NonDissipative,
}
