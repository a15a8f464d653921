namespace FemSeismic.Buildings;

/// <summary>The masonry at a floor's level that has a pier under it or over it, which the frame takes as rigid.</summary>
/// <param name="place">Where its node lies: over the centroid of the piers that bear it.</param>
/// <param name="isBorne">False if it lies wholly over an opening, on the lintel.</param>
internal sealed class RigidZone(double left, double right, double place, bool isBorne)
{
    public double Left => left;

    public double Right => right;

    public double Place => place;

    public bool IsBorne => isBorne;

    /// <summary>Its node's number in the model.</summary>
    public int Index { get; set; }

    /// <summary>The zones between the piers of one storey and those above. Where openings do not overlap, zones run together.</summary>
    public static RigidZone[] Between(IReadOnlyList<Pier> below, IEnumerable<Pier> above) =>
    [
        .. Clusters.Of(below.Concat(above), Touch)
            .Select(piers => Of(piers, [.. piers.Intersect(below)])).OrderBy(zone => zone.Left),
    ];

    /// <summary>The zone that holds a place, or the nearest.</summary>
    public static RigidZone At(IEnumerable<RigidZone> zones, double s) => zones.MinBy(zone => zone.DistanceTo(s))!;

    public double DistanceTo(double s) => Math.Max(left - s, s - right);

    private static bool Touch(Pier a, Pier b) =>
        WallLine.Overlap(a.Area.Left, a.Area.Right, b.Area.Left, b.Area.Right) > -PlacedWall.LeastWidth;

    private static RigidZone Of(List<Pier> piers, Pier[] bearing)
    {
        static double Area(Pier pier) => pier.Area.Width * pier.Wall.Segment.Thickness;
        double left = piers.Min(pier => pier.Area.Left), right = piers.Max(pier => pier.Area.Right);
        double place = bearing.Length == 0 ? (left + right) / 2 : bearing.Sum(pier => Area(pier) * pier.Area.Centre) / bearing.Sum(Area);
        return new(left, right, place, bearing.Length > 0);
    }
}
