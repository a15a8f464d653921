namespace FemSeismic.Engine.Sections;

/// <summary>A doubly symmetric I with its web along z. Web and Flange are thicknesses.</summary>
internal sealed record IShape(double B, double H, double Web, double Flange, double RootRadius = 0) : PolygonalShape
{
    public override double MaxThickness => Math.Max(Web, Flange);

    public override string? Fault()
    {
        if ((SizeFault(B, H, Web, Flange) ?? RadiusFault(RootRadius)) is { } fault) return fault;
        if (Fills(2 * Flange, H)) return "the flanges are as thick as half the depth, or thicker";
        if (Fills(Web, B)) return "the web is as thick as the flanges are wide, or thicker";
        if (Overruns(2 * RootRadius, Math.Min(B - Web, H - 2 * Flange)))
            return "the root radius does not fit between the web and the flanges";
        return SlendernessFault(Math.Max(B, H), Math.Min(Web, Flange));
    }

    public override SectionOutline Boundary()
    {
        double tip = B / 2, face = Web / 2, top = H / 2, under = top - Flange, r = RootRadius;
        return new([Ring.Rounded(
            (tip, -top, 0), (tip, -under, 0), (face, -under, r), (face, under, r), (tip, under, 0), (tip, top, 0),
            (-tip, top, 0), (-tip, under, 0), (-face, under, r), (-face, -under, r), (-tip, -under, 0), (-tip, -top, 0))]);
    }

    protected override ShearConstants? ClosedForms()
    {
        double web = Web / Flange, root = RootRadius / Flange;
        if (!(Within(web, 0.5, 0.75) && Within(root, 0.5, 2) && Within(B / Flange, 5, 25) && Within(H / B, 0.9, 3.5))) return null;
        if (RootRadius > 0.13 * B || H < 3.5 * (Flange + RootRadius)) return null;

        // El Darwish and Johnston (1965): the plates, plus a term in the circle inscribed at each junction.
        double alpha = -0.042 + 0.2204 * web + 0.1355 * root - 0.0865 * web * root - 0.0725 * web * web;
        double circle = (Math.Pow(Flange + RootRadius, 2) + Web * (RootRadius + Web / 4)) / (2 * RootRadius + Flange);
        double j = (2 * B * Math.Pow(Flange, 3) + (H - 2 * Flange) * Math.Pow(Web, 3)) / 3
            + 2 * alpha * Math.Pow(circle, 4) - 0.42 * Math.Pow(Flange, 4);

        // Along y the flanges shear as two rectangles; along z the flow is that of two channels back to back.
        double arm = (H - Flange) / 2;
        var half = ThinWalls.Open((B / 2, arm), ((0, arm), Flange), ((0, -arm), Web / 2), ((B / 2, -arm), Flange));

        // The junctions are stiffer than thin walls; the factors are fitted to the boundary-element solution of the catalogue.
        double junctionY = 1 + (1.16 * RootRadius - 0.3 * Flange) / B, junctionZ = 1 + (Flange + RootRadius) * (1.07 / H - 0.2 / B);
        return new(j, junctionY * 5 / 6 * 2 * B * Flange, junctionZ * 2 * half.ShearAreaZ);
    }
}
