namespace FemSeismic.Engine.Sections;

/// <summary>A T with its flange on top, at +z. Web and Flange are thicknesses.</summary>
internal sealed record TeeShape(double B, double H, double Web, double Flange) : PolygonalShape
{
    public override double MaxThickness => Math.Max(Web, Flange);

    public override string? Fault()
    {
        if (SizeFault(B, H, Web, Flange) is { } fault) return fault;
        if (Fills(Flange, H)) return "the flange is as thick as the depth, or thicker";
        if (Fills(Web, B)) return "the web is as thick as the flange is wide, or thicker";
        return SlendernessFault(Math.Max(B, H), Math.Min(Web, Flange));
    }

    public override SectionOutline Boundary()
    {
        double tip = B / 2, face = Web / 2, under = H - Flange;
        return new([[(face, 0), (face, under), (tip, under), (tip, H), (-tip, H), (-tip, under), (-face, under), (-face, 0)]]);
    }
}
