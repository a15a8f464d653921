namespace FemSeismic.Ntc;

/// <summary>A row of the table of behaviour factors (Tab. 7.3.II).</summary>
public enum StructuralSystem
{
    /// <summary>Concrete frames, or a frame-equivalent dual system.</summary>
    RcFrame,

    /// <summary>Coupled concrete walls, or a wall-equivalent dual system.</summary>
    RcCoupledWalls,

    /// <summary>Uncoupled concrete walls.</summary>
    RcUncoupledWalls,

    /// <summary>A torsionally flexible concrete structure.</summary>
    RcTorsionallyFlexible,

    /// <summary>A concrete inverted pendulum.</summary>
    RcInvertedPendulum,

    /// <summary>A single-storey framed concrete inverted pendulum.</summary>
    RcFramedInvertedPendulum,

    /// <summary>Precast panels.</summary>
    PrecastPanels,

    /// <summary>Precast monolithic cells.</summary>
    PrecastCells,

    /// <summary>Precast columns fixed at the base, with pinned floors.</summary>
    PrecastColumns,

    /// <summary>Steel or composite moment frames.</summary>
    SteelFrame,

    /// <summary>Steel eccentric braces.</summary>
    SteelEccentricBraces,

    /// <summary>Steel concentric braces with an active tension diagonal.</summary>
    SteelDiagonalBraces,

    /// <summary>Steel concentric V braces.</summary>
    SteelVBraces,

    /// <summary>A steel cantilever or inverted pendulum.</summary>
    SteelInvertedPendulum,

    /// <summary>Steel moment frames with concentric braces.</summary>
    SteelFrameWithBraces,

    /// <summary>Steel moment frames with masonry infills.</summary>
    SteelFrameWithInfills,

    /// <summary>New unreinforced masonry.</summary>
    Masonry,

    /// <summary>New reinforced masonry.</summary>
    ReinforcedMasonry,

    /// <summary>New reinforced masonry with capacity design.</summary>
    ReinforcedMasonryCapacityDesign,

    /// <summary>New confined masonry.</summary>
    ConfinedMasonry,

    /// <summary>New confined masonry with capacity design.</summary>
    ConfinedMasonryCapacityDesign,

    /// <summary>Existing stone or solid brick masonry (C8.5.5.1).</summary>
    ExistingMasonry,

    /// <summary>Existing masonry of blocks with over 15% of voids (C8.5.5.1).</summary>
    ExistingBlockMasonry,
}
