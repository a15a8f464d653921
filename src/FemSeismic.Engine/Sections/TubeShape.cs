namespace FemSeismic.Engine.Sections;

/// <summary>A circular hollow section, by its outer diameter.</summary>
internal sealed record TubeShape(double Diameter, double Thickness) : SectionShape
{
    public override double MaxThickness => Thickness;

    private double Bore => Diameter - 2 * Thickness;

    public override string? Fault() =>
        SizeFault(Diameter, Thickness) ?? (Fills(2 * Thickness, Diameter) ? "the wall is as thick as the radius, or thicker" : null);

    public override SectionOutline Boundary() => new([Ring.Circle(Diameter), Ring.Circle(Bore)]);

    public override SectionProperties Properties()
    {
        ThrowIfFaulty();
        return Annulus(Diameter, Bore);
    }

    /// <summary>The closed forms, from the two diameters. The shear factor is Cowper's (1966) at ν = 0.</summary>
    public static SectionProperties Annulus(double outer, double inner)
    {
        double area = Math.PI / 4 * (outer - inner) * (outer + inner);
        double inertia = area * (outer * outer + inner * inner) / 16;
        double plastic = (Math.Pow(outer, 3) - Math.Pow(inner, 3)) / 6;
        double m2 = Math.Pow(inner / outer, 2);
        double shearArea = 6 * area / (7 + 20 * m2 / Math.Pow(1 + m2, 2));
        return new()
        {
            Area = area,
            Iy = inertia,
            Iz = inertia,
            J = 2 * inertia,
            ShearAreaY = shearArea,
            ShearAreaZ = shearArea,
            ElasticModulusY = 2 * inertia / outer,
            ElasticModulusZ = 2 * inertia / outer,
            PlasticModulusY = plastic,
            PlasticModulusZ = plastic,
        };
    }
}
