namespace FemSeismic.Engine;

/// <summary>The differential equations of a Timoshenko beam on an elastic bed, in local axes, and their solution.</summary>
/// <param name="Axial">EA, kN.</param>
/// <param name="Torsion">GJ, kN·m².</param>
/// <param name="BendingY">E·Iy, kN·m².</param>
/// <param name="BendingZ">E·Iz, kN·m².</param>
internal sealed record BeamRigidity(double Axial, double Torsion, double BendingY, double BendingZ)
{
    // Without a bed the Taylor series ends at the fifth power; with one, this many terms reach round-off over MaxSpan.
    private const int TermsWithoutBed = 5;
    private const int TermsWithBed = 30;

    /// <summary>E·Iyz, which couples the two planes of an unsymmetric section.</summary>
    public double BendingYZ { get; init; }

    /// <summary>G·Avy, kN; infinite for no shear deformation.</summary>
    public double ShearY { get; init; } = double.PositiveInfinity;

    /// <summary>G·Avz, kN; infinite for no shear deformation.</summary>
    public double ShearZ { get; init; } = double.PositiveInfinity;

    /// <summary>The bed's stiffness for each metre, along and about the local axes. Only the twist counts among the rotations.</summary>
    public Vec6 Bed { get; init; }

    public bool HasBed => Bed != default;

    /// <summary>The bending rigidity about the minor principal axis.</summary>
    public double LeastBending => (BendingY + BendingZ) / 2 - double.Hypot((BendingY - BendingZ) / 2, BendingYZ);

    /// <summary>The longest span over which the bed's growing exponentials, exp(x/ℓ), lose no digits: two decay lengths ℓ.</summary>
    public double MaxSpan
    {
        get
        {
            if (!HasBed) return double.PositiveInfinity;
            Vec3 k = Bed.Linear;
            double direct = Math.Max(Math.Max(k.X / Axial, Bed.Angular.X / Torsion), Math.Max(k.Y / ShearY, k.Z / ShearZ));
            double bending = (k.Y * BendingY + k.Z * BendingZ) / Determinant;
            return 2 / Math.Sqrt(Math.Max(direct, Math.Sqrt(bending)));
        }
    }

    private double Determinant => BendingY * BendingZ - BendingYZ * BendingYZ;

    /// <summary>The state a distance further on, under a load that varies linearly and an imposed strain.</summary>
    public BeamState Advance(BeamState state, double distance, Vec3 load = default, Vec3 loadSlope = default, Vec3 strain = default)
    {
        var imposed = new Vec6(new(strain.X, 0, 0), new(0, strain.Y, strain.Z));
        BeamState term = distance * (Rate(state) + new BeamState(imposed, new(-load, default)));
        state += term;
        term = distance / 2 * (Rate(term) + new BeamState(default, new(-distance * loadSlope, default)));
        state += term;
        int terms = HasBed ? TermsWithBed : TermsWithoutBed;
        for (int power = 3; power <= terms; power++)
        {
            term = distance / power * Rate(term);
            state += term;
        }
        return state;
    }

    /// <summary>d(state)/dx with no load: compatibility for the displacements, equilibrium for the forces.</summary>
    public BeamState Rate(in BeamState state)
    {
        var (force, moment) = state.Force;
        Vec3 rotation = state.Displacement.Angular;
        var stretch = new Vec3(force.X / Axial, rotation.Z + force.Y / ShearY, force.Z / ShearZ - rotation.Y);
        var curvature = new Vec3(
            moment.X / Torsion,
            (BendingZ * moment.Y + BendingYZ * moment.Z) / Determinant,
            (BendingYZ * moment.Y + BendingY * moment.Z) / Determinant);
        var momentRate = new Vec3(Bed.Angular.X * rotation.X, force.Z, -force.Y);
        return new(new(stretch, curvature), new(Bed.Linear.Times(state.Displacement.Linear), momentRate));
    }
}

/// <summary>A section's displacement, and the force and right-handed couple on the face that looks along +x.</summary>
internal readonly record struct BeamState(Vec6 Displacement, Vec6 Force)
{
    public static BeamState operator +(in BeamState a, in BeamState b) => new(a.Displacement + b.Displacement, a.Force + b.Force);

    public static BeamState operator *(double factor, in BeamState a) => new(factor * a.Displacement, factor * a.Force);
}
