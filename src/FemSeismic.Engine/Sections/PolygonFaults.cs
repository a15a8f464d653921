namespace FemSeismic.Engine.Sections;

/// <summary>Finds why an outline and its holes do not bound one piece of material.</summary>
internal static class PolygonFaults
{
    /// <param name="given">The outline and then the holes.</param>
    public static string? Find(IReadOnlyList<IReadOnlyList<(double Y, double Z)>> given)
    {
        var rings = new Edge[given.Count][];
        double size = Ring.Size(given[0]), tolerance = Ring.Tolerance * size;
        for (int i = 0; i < rings.Length; i++)
        {
            if (!given[i].All(point => double.IsFinite(point.Y) && double.IsFinite(point.Z)))
                return $"{Name(i)} has a coordinate that is not a finite number";
            var points = Ring.WithoutRepeats(given[i]);
            if (points.Length < 3) return $"{Name(i)} has fewer than three distinct points";
            rings[i] = Ring.Edges(points);
            if (points.All(point => Math.Abs(rings[i][0].Side(point)) <= tolerance * rings[i][0].Length))
                return $"{Name(i)} has no area: its points lie on one line";
            if (SelfContact(rings[i], tolerance) is var (first, second))
                return $"{Name(i)} crosses or touches itself: {Name(first)} meets {Name(second)}";
        }

        for (int i = 1; i < rings.Length; i++)
        {
            if (Meet(rings[i], rings[0], tolerance)) return $"{Name(i)} crosses or touches the outline";
            if (!Encloses(rings[0], rings[i][0].From)) return $"{Name(i)} lies outside the outline";
            for (int j = 1; j < i; j++)
            {
                if (Meet(rings[i], rings[j], tolerance) || Encloses(rings[i], rings[j][0].From) || Encloses(rings[j], rings[i][0].From))
                    return $"{Name(i)} overlaps or touches {Name(j)}";
            }
        }
        return null;
    }

    private static string Name(int ring) => ring == 0 ? "the outline" : FormattableString.Invariant($"hole {ring}");

    private static string Name(Edge edge) =>
        FormattableString.Invariant($"the edge from ({edge.From.Y:G6}, {edge.From.Z:G6}) to ({edge.To.Y:G6}, {edge.To.Z:G6})");

    private static (Edge First, Edge Second)? SelfContact(Edge[] ring, double tolerance)
    {
        for (int i = 0; i < ring.Length; i++)
        {
            int last = i == 0 ? ring.Length - 2 : ring.Length - 1;
            for (int j = i + 2; j <= last; j++)
                if (Meet(ring[i], ring[j], tolerance)) return (ring[i], ring[j]);
        }
        return null;
    }

    private static bool Meet(Edge[] first, Edge[] second, double tolerance) => first.Any(a => second.Any(b => Meet(a, b, tolerance)));

    private static bool Meet(Edge a, Edge b, double tolerance) =>
        (Straddles(a, b, tolerance) && Straddles(b, a, tolerance))
        || Math.Min(Math.Min(a.DistanceTo(b.From), a.DistanceTo(b.To)), Math.Min(b.DistanceTo(a.From), b.DistanceTo(a.To))) <= tolerance;

    // With a margin, or round-off could make two separate edges on one line seem to cross.
    private static bool Straddles(Edge edge, Edge line, double tolerance)
    {
        double from = line.Side(edge.From), to = line.Side(edge.To), margin = tolerance * line.Length / 1000;
        return Math.Min(from, to) < -margin && Math.Max(from, to) > margin;
    }

    // A ray towards +y leaves the ring an odd number of times.
    private static bool Encloses(Edge[] ring, (double Y, double Z) point) =>
        ring.Count(edge => edge.From.Z > point.Z != edge.To.Z > point.Z && edge.Side(point) * edge.Dz > 0) % 2 == 1;
}
