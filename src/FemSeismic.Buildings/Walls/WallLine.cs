namespace FemSeismic.Buildings;

/// <summary>The walls that continue or stand on each other in one vertical plane, and so make one plane frame.</summary>
internal sealed class WallLine
{
    // The sine of the largest angle between walls in one plane.
    private const double Parallel = 0.01;

    // A wall may oversail the one below by this much, in m: the half thickness of a cross wall.
    private const double Oversail = 0.4;

    private WallLine(List<WallSegment> segments, Building building)
    {
        // The mean axis, so that it does not depend on the order of the walls.
        Vec3 sum = default, origin = default;
        double total = segments.Sum(segment => segment.Length * segment.Thickness);
        foreach (WallSegment segment in segments)
        {
            sum += Math.Sign(segment.Tangent.Dot(segments[0].Tangent)) * segment.Thickness * (segment.To - segment.From);
            origin += segment.Length * segment.Thickness / total / 2 * (segment.From + segment.To);
        }
        Vec3 tangent = sum.Unit();
        origin -= origin.Dot(tangent) * tangent;

        Runs =
        [
            .. from segment in segments
               group new PlacedWall(segment, origin, tangent, building) by segment.Storey into storey
               from touching in Clusters.Of(storey, (a, b) => Overlap(a.Left, a.Right, b.Left, b.Right) >= -building.Tolerance)
               orderby storey.Key, touching.Min(wall => wall.Left)
               select new WallRun(origin, tangent, [.. touching.OrderBy(wall => wall.Left)]),
        ];
    }

    /// <summary>From the ground up.</summary>
    public IReadOnlyList<WallRun> Runs { get; }

    public static List<WallLine> Of(Building building, Faults faults)
    {
        List<WallLine> lines = Clusters.Of(building.Walls, (a, b) => ShareAPlane(a, b, building.Tolerance))
            .ConvertAll(walls => new WallLine(walls, building));
        foreach (WallLine line in lines) line.Review(building.Tolerance, faults);
        return lines;
    }

    /// <summary>The length that two intervals share; negative for the gap between them.</summary>
    public static double Overlap(double leftA, double rightA, double leftB, double rightB) =>
        Math.Min(rightA, rightB) - Math.Max(leftA, leftB);

    public IEnumerable<WallRun> In(int storey) => Runs.Where(run => run.Storey == storey);

    /// <summary>The run that a wall above the ground stands on.</summary>
    public WallRun Under(int storey, double left, double right) => In(storey - 1).MaxBy(run => Overlap(run.From, run.To, left, right))!;

    private static bool ShareAPlane(WallSegment a, WallSegment b, double tolerance)
    {
        if (a.Tangent.Cross(b.Tangent).Length > Parallel || Math.Abs(a.Storey - b.Storey) > 1) return false;
        static double Offset(WallSegment of, WallSegment from) =>
            Math.Min((of.From - from.From).Cross(from.Tangent).Length, (of.To - from.From).Cross(from.Tangent).Length);
        double start = (b.From - a.From).Dot(a.Tangent), end = (b.To - a.From).Dot(a.Tangent);
        return Math.Min(Offset(a, b), Offset(b, a)) <= Math.Max(a.Thickness, b.Thickness) / 2
            && Overlap(0, a.Length, Math.Min(start, end), Math.Max(start, end)) >= -tolerance;
    }

    private void Review(double tolerance, Faults faults)
    {
        foreach (WallRun run in Runs)
        {
            foreach (var (before, wall) in run.Walls.SelectMany((wall, i) => run.Walls.Take(i).Select(before => (before, wall))))
            {
                double shared = Overlap(before.Left, before.Right, wall.Left, wall.Right);
                if (shared <= Math.Min(Oversail, Math.Min(before.Segment.Length, wall.Segment.Length) / 2) + 1e-6) continue;
                faults.Error(wall.Segment.Item, $"In storey {run.Storey + 1} it overlaps wall {before.Segment.Wall} for {shared:0.##} m.",
                    "Shorten one of them, or give them different storeys.");
            }
            if (run.Piers.Count == 0)
            {
                faults.Error(run.Item, $"In storey {run.Storey + 1} its openings leave no pier.",
                    "Make them narrower, or describe a beam in place of the wall.");
            }
            foreach (PlacedWall wall in run.Walls) Review(wall, run, tolerance, faults);
        }
    }

    private void Review(PlacedWall wall, WallRun run, double tolerance, Faults faults)
    {
        double carried = In(run.Storey - 1).Sum(below => Math.Max(0, Overlap(below.From, below.To, wall.Left, wall.Right)));
        double unsupported = wall.Right - wall.Left - carried;
        if (run.Storey > 0 && (unsupported > Oversail + 1e-6 || carried == 0))
        {
            faults.Error(wall.Segment.Item, $"In storey {run.Storey + 1}, {unsupported:0.##} m of it stands on nothing.",
                "Describe the wall under it; storeys must list every storey. A wall on a beam or a floor can only be given as a load.");
        }
        double offset = new[] { wall.Segment.From, wall.Segment.To }.Max(end => (end - run.At(0)).Cross(run.Tangent).Length);
        if (offset > tolerance + 1e-6)
        {
            faults.Warn(wall.Segment.Item, $"It is moved {offset:G2} m onto the plane of the walls that it continues or stands on.",
                "Check it by hand for the eccentric load, out of its plane.");
        }
    }
}
