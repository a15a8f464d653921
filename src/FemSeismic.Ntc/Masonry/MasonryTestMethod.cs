namespace FemSeismic.Ntc;

/// <summary>A test on existing masonry (Tab. C8.5.III).</summary>
public enum MasonryTestMethod
{
    /// <summary>Direct compression of a part of the wall: fm and E.</summary>
    Compression,

    /// <summary>Double flat jack: fm and E.</summary>
    FlatJack,

    /// <summary>Shear and compression of a panel: tau0, fv0 and G.</summary>
    ShearCompression,

    /// <summary>Diagonal compression: tau0 and G.</summary>
    DiagonalCompression,

    /// <summary>Direct shear of a joint: fv0.</summary>
    JointShear,

    /// <summary>Laboratory tests on units and mortar: fm, as 1.25 fk.</summary>
    Constituents,
}
