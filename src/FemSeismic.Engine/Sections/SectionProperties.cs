namespace FemSeismic.Engine.Sections;

/// <summary>
/// Properties of a homogeneous section about its centroid, in powers of m. The depth lies along z: Iy = ∫z² dA, Iyz = ∫y·z dA.
/// </summary>
internal sealed record SectionProperties
{
    public double Area { get; init; }

    public double Iy { get; init; }

    public double Iz { get; init; }

    public double Iyz { get; init; }

    /// <summary>Saint-Venant's torsion constant.</summary>
    public double J { get; init; }

    /// <summary>Timoshenko's effective area for a shear force along y; 0 when unknown.</summary>
    public double ShearAreaY { get; init; }

    /// <summary>Timoshenko's effective area for a shear force along z; 0 when unknown.</summary>
    public double ShearAreaZ { get; init; }

    /// <summary>Iy over the greatest |z|; 0 when unknown.</summary>
    public double ElasticModulusY { get; init; }

    /// <summary>Iz over the greatest |y|; 0 when unknown.</summary>
    public double ElasticModulusZ { get; init; }

    /// <summary>With the neutral axis parallel to y; 0 when unknown.</summary>
    public double PlasticModulusY { get; init; }

    /// <summary>With the neutral axis parallel to z; 0 when unknown.</summary>
    public double PlasticModulusZ { get; init; }

    /// <summary>The minor principal second moment.</summary>
    public double LeastInertia =>
        Iyz == 0 ? Math.Min(Iy, Iz) : (Iy * Iz - Iyz * Iyz) / ((Iy + Iz) / 2 + double.Hypot((Iy - Iz) / 2, Iyz));
}
