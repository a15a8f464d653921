namespace FemSeismic.Engine.Sections;

/// <summary>An L with its heel at −y, −z: a leg H long towards +z and a leg B long towards +y.</summary>
/// <param name="VerticalLeg">Thickness of the leg along z.</param>
/// <param name="HorizontalLeg">Thickness of the leg along y.</param>
internal sealed record AngleShape(double B, double H, double VerticalLeg, double HorizontalLeg, double RootRadius = 0, double ToeRadius = 0)
    : PolygonalShape
{
    public override double MaxThickness => Math.Max(VerticalLeg, HorizontalLeg);

    public override string? Fault()
    {
        if ((SizeFault(B, H, VerticalLeg, HorizontalLeg) ?? RadiusFault(RootRadius, ToeRadius)) is { } fault) return fault;
        if (Fills(VerticalLeg, B) || Fills(HorizontalLeg, H)) return "a leg is as thick as the other is long, or thicker";
        double thinner = Math.Min(VerticalLeg, HorizontalLeg);
        if (Overruns(ToeRadius, thinner)) return "the toe radius is greater than the thickness of a leg";
        if (Overruns(RootRadius + ToeRadius, Math.Min(B - VerticalLeg, H - HorizontalLeg))) return "the radii do not fit on the legs";
        return SlendernessFault(Math.Max(B, H), thinner);
    }

    public override SectionOutline Boundary() => new([Ring.Rounded(
        (0, 0, 0), (B, 0, 0), (B, HorizontalLeg, ToeRadius),
        (VerticalLeg, HorizontalLeg, RootRadius), (VerticalLeg, H, ToeRadius), (0, H, 0))]);

    protected override ShearConstants? ClosedForms()
    {
        double t = VerticalLeg, r = RootRadius;
        bool rolled = HorizontalLeg == t && Within(r / t, 0.5, 2.3) && Within(ToeRadius / r, 0, 0.5) && r <= 0.21 * Math.Min(B, H);
        if (!(rolled && Within(B / t, 5, 25) && Within(H / t, 5, 25) && Within(H / B, 1 / 3.0, 3))) return null;

        // El Darwish and Johnston (1965), as in the producers' tables: the rounding of the toes is left out.
        double circle = 2 * (3 * r + 2 * t - Math.Sqrt(2) * (2 * r + t));
        double j = (B + H - t) * Math.Pow(t, 3) / 3 + (0.0768 + 0.0479 * r / t) * Math.Pow(circle, 4) - 0.21 * Math.Pow(t, 4);
        var walls = ThinWalls.Open((B - t / 2, 0), ((0, 0), t), ((0, H - t / 2), t));
        return new(j, Junction(B, H) * walls.ShearAreaY, Junction(H, B) * walls.ShearAreaZ);

        // The heel is stiffer than thin walls; the factor is fitted to the boundary-element solution of the catalogue.
        double Junction(double leg, double other) => 1 + t * (2 / leg - 1.3 / Math.Max(leg, other));
    }
}
