namespace FemSeismic.Engine.Sections;

/// <summary>Divides an outline into panels that shrink geometrically towards its corners, where the stresses change fast.</summary>
internal static class BoundaryMesh
{
    // A panel is at most this many times as long as its distance from a corner.
    private const double Grading = 3.1;

    // The smallest panel at a right angle, as a fraction of the clearance there. Stresses are singular at a re-entrant corner.
    private const double ConvexFraction = 0.6;
    private const double ReentrantFraction = 0.04;
    private const double LargestFraction = 4;

    // In radians. The chords of a curve need only two nodes each, provided that they are short beside the wall's thickness.
    private const double GentleTurn = 0.1;

    public static List<Panel> Of(SectionOutline outline)
    {
        var corners = Corners(outline);
        var panels = new List<Panel>();
        foreach (var ring in outline.Rings)
        {
            var edges = Ring.Edges(ring);
            for (int i = 0; i < edges.Length; i++)
            {
                var (before, edge, after) = (edges[(i + edges.Length - 1) % edges.Length], edges[i], edges[(i + 1) % edges.Length]);
                bool onCurve = Math.Max(Math.Abs(before.TurnTo(edge)), Math.Abs(edge.TurnTo(after))) < GentleTurn;
                bool shortChord = onCurve && edge.Length < outline.InscribedRadius(edge.At(0.5), edge.Normal);
                Divide(edge, shortChord ? PanelRule.Linear : PanelRule.Cubic, corners, panels);
            }
        }
        return panels;
    }

    private static List<Corner> Corners(SectionOutline outline)
    {
        var corners = new List<Corner>();
        foreach (var ring in outline.Rings)
        {
            var edges = Ring.Edges(ring);
            for (int i = 0; i < edges.Length; i++)
            {
                var (before, after) = (edges[(i + edges.Length - 1) % edges.Length], edges[i]);
                double clearance = double.MaxValue;
                foreach (var edge in outline.Edges)
                    if (edge != before && edge != after) clearance = Math.Min(clearance, edge.DistanceTo(after.From));
                double rightAngles = before.TurnTo(after) / (Math.PI / 2);
                double fraction = (rightAngles > 0 ? ConvexFraction : ReentrantFraction) / (rightAngles * rightAngles);
                corners.Add(new(after.From, Math.Max(clearance * Math.Min(fraction, LargestFraction), 1e-7 * outline.Perimeter)));
            }
        }
        return corners;
    }

    private static void Divide(Edge edge, PanelRule rule, List<Corner> corners, List<Panel> panels)
    {
        double allowed = edge.Length, cut = -1;
        foreach (var (point, smallestPanel) in corners)
        {
            if (smallestPanel >= allowed) continue;
            double limit = Math.Max(smallestPanel, Grading * edge.DistanceTo(point));
            if (limit < allowed) (allowed, cut) = (limit, Math.Clamp(edge.Nearest(point), 0.25, 0.75));
        }
        if (cut < 0)
        {
            panels.Add(new(edge, rule));
            return;
        }
        Divide(edge with { To = edge.At(cut) }, rule, corners, panels);
        Divide(edge with { From = edge.At(cut) }, rule, corners, panels);
    }

    private readonly record struct Corner((double Y, double Z) Point, double SmallestPanel);
}
