namespace FemSeismic.Engine.Sections;

internal sealed record CircleShape(double Diameter) : SectionShape
{
    public override double MaxThickness => Diameter;

    public override string? Fault() => SizeFault(Diameter);

    public override SectionOutline Boundary() => new([Ring.Circle(Diameter)]);

    public override SectionProperties Properties()
    {
        ThrowIfFaulty();
        return TubeShape.Annulus(Diameter, inner: 0);
    }
}
