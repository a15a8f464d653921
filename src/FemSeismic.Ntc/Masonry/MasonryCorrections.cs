namespace FemSeismic.Ntc;

/// <summary>What sets a masonry apart from its tabulated type, as built or after strengthening (Tab. C8.5.II; C8A.2.2 in 2009).</summary>
[Flags]
public enum MasonryCorrections
{
    /// <summary>The masonry is as the table describes it.</summary>
    None = 0,

    /// <summary>Good mortar. For solid brick under NTC2018 it needs mortar_strength.</summary>
    GoodMortar = 1 << 0,

    /// <summary>Mortar weaker than 0.7 MPa. NTC2018 only.</summary>
    PoorMortar = 1 << 1,

    /// <summary>Levelling courses (ricorsi o listature).</summary>
    Courses = 1 << 2,

    /// <summary>Leaves that are bonded together throughout, as built.</summary>
    TransverseConnection = 1 << 3,

    /// <summary>Deep stone wedges throughout rough-hewn stone. NTC2018 only.</summary>
    Wedges = 1 << 4,

    /// <summary>Joints over 13 mm in solid brick. NTC2018 only.</summary>
    ThickJoints = 1 << 5,

    /// <summary>Joints under 10 mm. NTC2008 only.</summary>
    ThinJoints = 1 << 6,

    /// <summary>A poor or wide core. NTC2008 only.</summary>
    PoorCore = 1 << 7,

    /// <summary>Strengthened by grout injection.</summary>
    Injection = 1 << 8,

    /// <summary>Strengthened by reinforced plaster on both faces, tied through the wall.</summary>
    ReinforcedPlaster = 1 << 9,

    /// <summary>Strengthened by reinforced repointing, with the leaves tied together. NTC2018 only.</summary>
    ReinforcedRepointing = 1 << 10,

    /// <summary>Strengthened by connectors that are stiff in shear (diatoni artificiali).</summary>
    ThroughStones = 1 << 11,

    /// <summary>Strengthened by thin rods that hold the leaves together (tirantini antiespulsivi). NTC2018 only.</summary>
    TransverseRods = 1 << 12,
}
