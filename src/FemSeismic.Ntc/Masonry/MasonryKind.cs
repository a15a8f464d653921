namespace FemSeismic.Ntc;

/// <summary>A type of existing masonry: a row of Tab. C8.5.I (2019) or Tab. C8A.2.1 (2009).</summary>
public enum MasonryKind
{
    /// <summary>Pebbles and irregular stones (pietrame disordinata).</summary>
    Rubble,

    /// <summary>Rough-hewn stone in leaves of uneven thickness (conci sbozzati).</summary>
    RoughStone,

    /// <summary>Split stone with a good bond (pietre a spacco).</summary>
    SplitStone,

    /// <summary>Irregular tuff or calcarenite (pietra tenera irregolare).</summary>
    SoftStone,

    /// <summary>Regular blocks of tuff or calcarenite (conci regolari di pietra tenera).</summary>
    SoftStoneBlocks,

    /// <summary>Squared stone blocks (blocchi lapidei squadrati).</summary>
    SquaredStone,

    /// <summary>Solid brick in lime mortar (mattoni pieni).</summary>
    SolidBrick,

    /// <summary>Brick with up to 40% of voids, in cement mortar (mattoni semipieni).</summary>
    SemisolidBrick,

    /// <summary>Clay blocks with under 45% of voids. NTC2008 only.</summary>
    ClayBlocks,

    /// <summary>Clay blocks with under 45% of voids and dry head joints. NTC2008 only.</summary>
    ClayBlocksDryJoints,

    /// <summary>Concrete or expanded-clay blocks with 45 to 65% of voids. NTC2008 only.</summary>
    HollowConcreteBlocks,

    /// <summary>Concrete blocks with under 45% of voids. NTC2008 only.</summary>
    ConcreteBlocks,
}
