namespace FemSeismic.Engine.Sections;

/// <summary>A channel with its web along z, at −y, and its flanges towards +y. Web and Flange are thicknesses.</summary>
/// <param name="FlangeSlope">Slope of the flanges' inner faces, as a ratio: 0.08 for 8 %.</param>
internal sealed record ChannelShape(double B, double H, double Web, double Flange, double RootRadius, double ToeRadius, double FlangeSlope)
    : PolygonalShape
{
    /// <summary>The distance from the toe at which a tapered flange has its nominal thickness; half the width when null.</summary>
    public double? FlangeGauge { get; init; }

    public override double MaxThickness => Math.Max(Web, Flange);

    private double FlangeAtToe => Flange - FlangeSlope * (FlangeGauge ?? B / 2);

    private double FlangeAtRoot => FlangeAtToe + FlangeSlope * (B - Web);

    public override string? Fault()
    {
        if ((SizeFault(B, H, Web, Flange) ?? RadiusFault(RootRadius, ToeRadius)) is { } fault) return fault;
        if (!(FlangeSlope >= 0 && FlangeAtToe > 0))
            return "the slope of the flanges must be zero or more and leave some thickness at the toes";
        if (Fills(Web, B)) return "the web is as thick as the flanges are wide, or thicker";
        if (Fills(2 * FlangeAtRoot, H)) return "the flanges are as thick as half the depth, or thicker";
        if (Overruns(ToeRadius, FlangeAtToe)) return "the toe radius is greater than the thickness of the toes";
        if (Overruns(RootRadius + ToeRadius, B - Web) || Overruns(RootRadius, H / 2 - FlangeAtRoot))
            return "the radii do not fit between the web and the flanges";
        return SlendernessFault(Math.Max(B, H), Math.Min(Web, Flange));
    }

    public override SectionOutline Boundary()
    {
        double top = H / 2, toe = top - FlangeAtToe, root = top - FlangeAtRoot;
        return new([Ring.Rounded(
            (0, -top, 0), (B, -top, 0), (B, -toe, ToeRadius), (Web, -root, RootRadius),
            (Web, root, RootRadius), (B, toe, ToeRadius), (B, top, 0), (0, top, 0))]);
    }

    protected override ShearConstants? ClosedForms()
    {
        bool rolled = Within(Web / Flange, 0.6, 0.9) && Within(RootRadius / Flange, 0.95, 1.05) && Within(ToeRadius / Flange, 0.45, 0.55);
        if (!(rolled && Within(FlangeSlope, 0.05, 0.08) && Within(B / Flange, 5.4, 6.6) && Within(H / B, 1.3, 3.8))) return null;

        // El Darwish and Johnston (1965) for an L junction, with each flange as a tapered plate.
        double toe = FlangeAtToe, root = FlangeAtRoot, r = RootRadius, web = Web / root, fillet = r / root;
        double alpha = -0.0908 + 0.2621 * web + 0.1231 * fillet - 0.0752 * web * fillet - 0.0945 * web * web;
        double circle = 2 * (3 * r + Web + root - Math.Sqrt(2 * (2 * r + Web) * (2 * r + root)));
        double flange = (B - Web) * (toe + root) * (toe * toe + root * root) / 12 + Web * Math.Pow(root, 3) / 3 - 0.105 * Math.Pow(toe, 4);
        double j = 2 * flange + (H - 2 * root) * Math.Pow(Web, 3) / 3 + 2 * alpha * Math.Pow(circle, 4) - 0.21 * Math.Pow(root, 4);

        double mean = (toe + root) / 2, arm = (H - mean) / 2, reach = B - Web / 2;
        var walls = ThinWalls.Open((reach, arm), ((0, arm), mean), ((0, -arm), Web), ((reach, -arm), mean));

        // The rounded toes lower J, and the junctions are stiffer than thin walls. The three factors are fitted to the
        // boundary-element solution of the catalogue.
        const double RoundedToes = 0.97;
        double junctionY = 1 + Flange * (1.09 / B + 0.19 / H), junctionZ = 1 + Flange * (2.48 / H - 0.4 / B);
        return new(RoundedToes * j, junctionY * walls.ShearAreaY, junctionZ * walls.ShearAreaZ);
    }
}
