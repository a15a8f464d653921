namespace FemSeismic;

/// <summary>A set of nodal freedoms, in global axes.</summary>
[Flags]
public enum Freedoms
{
    /// <summary>No freedom.</summary>
    None = 0,

    /// <summary>Translation along X.</summary>
    Ux = 1,

    /// <summary>Translation along Y.</summary>
    Uy = 2,

    /// <summary>Translation along Z.</summary>
    Uz = 4,

    /// <summary>Rotation about X.</summary>
    Rx = 8,

    /// <summary>Rotation about Y.</summary>
    Ry = 16,

    /// <summary>Rotation about Z.</summary>
    Rz = 32,

    /// <summary>All translations.</summary>
    Pinned = Ux | Uy | Uz,

    /// <summary>All translations and rotations.</summary>
    Fixed = Pinned | Rx | Ry | Rz,
}
