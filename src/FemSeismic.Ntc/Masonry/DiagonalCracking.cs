namespace FemSeismic.Ntc;

/// <summary>The shear at which a pier or a spandrel cracks diagonally (Circolare 2019 §C8.7.1.3.1.1). Forces in kN.</summary>
internal readonly struct DiagonalCracking
{
    private readonly ShearMode modes;
    private readonly double forcePerStress;
    private readonly double tension;
    private readonly double cohesion;
    private readonly double friction;
    private readonly double? unitTension;

    /// <param name="modes">Those to check; sliding is ignored.</param>
    /// <param name="width">The side of the cross-section that lies in the wall's plane, m.</param>
    /// <param name="length">Along the panel's axis, m.</param>
    public DiagonalCracking(MasonryProperties masonry, ShearMode modes, double width, double thickness, double length)
    {
        this.modes = modes;
        ShapeFactor = Math.Clamp(length / width, 1, 1.5);
        forcePerStress = 1000 * width * thickness / ShapeFactor;
        if ((modes & ShearMode.Diagonal) != 0) tension = 1.5 * Require.Positive(masonry.Tau0d ?? 0, "shear strength tau0", "MPa");
        if ((modes & ShearMode.Stepped) == 0) return;

        double texture = 1 + masonry.JointFriction * masonry.Interlock;
        cohesion = Require.AtLeast(masonry.Fv0d ?? double.NaN, 0, "shear strength fv0", "MPa") / texture;
        friction = masonry.JointFriction / texture;
        unitTension = masonry.Fbtd;
    }

    /// <summary>b of [C8.7.1.16].</summary>
    public double ShapeFactor { get; }

    /// <summary>[C8.7.1.16], under a mean compression in MPa.</summary>
    public double Diagonal(double stress) => forcePerStress * tension * Math.Sqrt(1 + stress / tension);

    /// <summary>[C8.7.1.17], within the limit [C8.7.1.18] that the units' cracking sets.</summary>
    public double Stepped(double stress)
    {
        double joints = cohesion + friction * stress;
        return forcePerStress * (unitTension is { } fbtd ? Math.Min(joints, fbtd / 2.3 * Math.Sqrt(1 + stress / fbtd)) : joints);
    }

    /// <summary>The least of the modes; infinite where there is none.</summary>
    public (double Force, ShearMode Mode) Least(double stress)
    {
        double diagonal = (modes & ShearMode.Diagonal) != 0 ? Diagonal(stress) : double.PositiveInfinity;
        double stepped = (modes & ShearMode.Stepped) != 0 ? Stepped(stress) : double.PositiveInfinity;
        return stepped < diagonal ? (stepped, ShearMode.Stepped) : (diagonal, ShearMode.Diagonal);
    }
}
