namespace FemSeismic.Engine.Sections;

/// <summary>A rectangular hollow section.</summary>
/// <param name="Web">Thickness of each of the two walls along z.</param>
/// <param name="Flange">Thickness of each of the two walls along y.</param>
internal sealed record BoxShape(double B, double H, double Web, double Flange, double OuterRadius = 0, double InnerRadius = 0)
    : PolygonalShape
{
    public override double MaxThickness => Math.Max(Web, Flange);

    public override string? Fault()
    {
        if ((SizeFault(B, H, Web, Flange) ?? RadiusFault(OuterRadius, InnerRadius)) is { } fault) return fault;
        if (Fills(2 * Web, B)) return "the webs are as thick as half the width, or thicker";
        if (Fills(2 * Flange, H)) return "the flanges are as thick as half the depth, or thicker";
        if (Overruns(2 * OuterRadius, Math.Min(B, H)) || Overruns(2 * InnerRadius, Math.Min(B - 2 * Web, H - 2 * Flange)))
            return "the corner radii do not fit on the walls";
        double thinner = Math.Min(Web, Flange);
        if (OuterRadius - InnerRadius > 3 * thinner) return "the outer radius cuts through the corners";
        return SlendernessFault(Math.Max(B, H), thinner);
    }

    public override SectionOutline Boundary() =>
        new([Ring.Rectangle(B, H, OuterRadius), Ring.Rectangle(B - 2 * Web, H - 2 * Flange, InnerRadius)]);

    protected override ShearConstants? ClosedForms()
    {
        double t = Web, inner = InnerRadius / t, outer = OuterRadius / t;
        bool hotFinished = Within(inner, 0.99, 1.01) && Within(outer, 1.49, 1.51);
        bool coldFormed = Within(inner, 0.99, 2.01) && Within(outer - inner, 0.99, 1.01);
        if (!((hotFinished || coldFormed) && Flange == t && Math.Min(B, H) >= 4.5 * t && Within(H / B, 1 / 3.01, 3.01))) return null;

        // EN 10210-2 and EN 10219-2: Bredt's constant on the mid-line, plus that of the wall as an open strip.
        double radius = (OuterRadius + InnerRadius) / 2;
        double perimeter = 2 * (B + H - 2 * t) - 2 * radius * (4 - Math.PI);
        double enclosed = (B - t) * (H - t) - radius * radius * (4 - Math.PI);
        double j = 4 * enclosed * enclosed * t / perimeter + perimeter * Math.Pow(t, 3) / 3;
        var walls = ThinWalls.Closed(Ring.Rectangle(B - t, H - t, radius), t);
        return new(j, walls.ShearAreaY, walls.ShearAreaZ);
    }
}
