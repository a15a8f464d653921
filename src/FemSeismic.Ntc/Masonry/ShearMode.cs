namespace FemSeismic.Ntc;

/// <summary>The ways in which a masonry panel fails in shear.</summary>
[Flags]
public enum ShearMode
{
    /// <summary>Diagonal cracking, from tau0 [C8.7.1.16].</summary>
    Diagonal = 1,

    /// <summary>Stair-stepped cracking along the joints, from fv0, mu, interlock and fb [C8.7.1.17].</summary>
    Stepped = 2,

    /// <summary>Sliding on the compressed part of a bed joint, from fv0, mu and fb [7.8.3].</summary>
    Sliding = 4,
}
