namespace FemSeismic.Ntc;

/// <summary>What limits the interstorey drift in service (§7.3.6.1).</summary>
public enum DriftCriterion
{
    /// <summary>Rigidly connected brittle infills.</summary>
    BrittleInfills,

    /// <summary>Rigidly connected ductile infills.</summary>
    DuctileInfills,

    /// <summary>Infills designed to follow a drift of 1%.</summary>
    IsolatedInfills,

    /// <summary>An unreinforced masonry structure.</summary>
    Masonry,

    /// <summary>A reinforced masonry structure.</summary>
    ReinforcedMasonry,

    /// <summary>A confined masonry structure.</summary>
    ConfinedMasonry,
}
