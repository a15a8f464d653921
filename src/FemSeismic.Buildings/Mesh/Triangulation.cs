using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate;

namespace FemSeismic.Buildings;

/// <summary>The Delaunay triangles of some points in plan, made to follow given edges and paired into quadrilaterals.</summary>
internal sealed class Triangulation
{
    // The cosine of a quadrilateral's sharpest corner: 45°.
    private const double Sharpest = 0.71;

    private readonly Vec3[] points;
    private readonly int count;

    // For each anticlockwise edge of a triangle, its third corner.
    private readonly Dictionary<(int From, int To), int> apex = [];
    private readonly HashSet<(int, int)> followed = [];

    public Triangulation(IReadOnlyList<Vec3> given)
    {
        // Four points far outside keep the given ones off the hull, where points in a line would make slivers.
        double reach = 3 * given.Max(point => (point - given[0]).Length);
        Vec3[] around = [new(reach, 0, 0), new(0, reach, 0), new(-reach, 0, 0), new(0, -reach, 0)];

        // A nudge of 10 µm, the same in every run, since the builder goes wrong on a grid's exactly collinear and cocircular points.
        static Vec3 Nudge(int i) => 1e-5 * new Vec3(Math.Sin(1 + 1.0 * i * i), Math.Cos(2.0 + 3.0 * i * i), 0);
        (points, count) = ([.. given.Select((point, i) => point - given[0] + Nudge(i)), .. around], given.Count);
        var numbers = points.Index().DistinctBy(point => (point.Item.X, point.Item.Y))
            .ToDictionary(point => (point.Item.X, point.Item.Y), point => point.Index);
        var builder = new DelaunayTriangulationBuilder();
        builder.SetSites([.. points.Select(point => new Coordinate(point.X, point.Y))]);
        foreach (Coordinate[] ring in builder.GetSubdivision().GetTriangleCoordinates(includeFrame: false))
        {
            int[] corners = Array.ConvertAll(ring, corner => numbers[(corner.X, corner.Y)]);
            if (Turn(corners[0], corners[1], corners[2]) > 0) Add(corners[0], corners[1], corners[2]);
            else Add(corners[0], corners[2], corners[1]);
        }
    }

    /// <summary>Whether the triangles leave no gap and do not overlap: then only the four outermost edges have one side.</summary>
    public bool IsWhole =>
        apex.Count == 3 * (2 * points.Length - 6) && apex.Keys.Count(edge => !apex.ContainsKey((edge.To, edge.From))) == 4;

    /// <summary>Swaps diagonals until two points share an edge (Sloan, 1993). False if another such edge lies between.</summary>
    public bool Follow(int from, int to)
    {
        Queue<(int From, int To)> crossing =
            new(apex.ContainsKey((from, to)) ? [] : apex.Keys.Where(edge => edge.From < edge.To && Cross(edge.From, edge.To, from, to)));
        for (int tries = 0; tries < 1000 && crossing.TryDequeue(out var edge); tries++)
        {
            if (followed.Contains(edge)) return false;
            int left = apex[edge], right = apex[(edge.To, edge.From)];
            if (Cross(edge.From, edge.To, left, right))
            {
                apex.Remove(edge);
                apex.Remove((edge.To, edge.From));
                Add(left, edge.From, right);
                Add(right, edge.To, left);
                edge = (left, right);
            }
            if (Cross(edge.From, edge.To, from, to)) crossing.Enqueue(edge);
        }
        followed.UnionWith([(from, to), (to, from)]);
        return apex.ContainsKey((from, to));
    }

    /// <summary>The squarest pairs of the wanted triangles as quadrilaterals, then those left over; all anticlockwise.</summary>
    public List<int[]> Cells(Func<int[], bool> isWanted)
    {
        HashSet<(int From, int To)> free = [];
        foreach (var ((a, b), c) in apex)
        {
            if (a < Math.Min(b, c) && Math.Max(b, c) < count && isWanted([a, b, c])) free.UnionWith([(a, b), (b, c), (c, a)]);
        }

        List<int[]> cells = [];
        var pairs = from edge in free
                    where edge.From < edge.To && free.Contains((edge.To, edge.From)) && !followed.Contains(edge)
                    let quad = new[] { edge.From, apex[(edge.To, edge.From)], edge.To, apex[edge] }
                    let cosine = Math.Round(Enumerable.Range(0, 4).Max(i => Cosine(quad[(i + 3) % 4], quad[i], quad[(i + 1) % 4])), 3)
                    where cosine < Sharpest && Cross(quad[0], quad[2], quad[1], quad[3])
                    orderby cosine, edge
                    select quad;
        foreach (int[] quad in pairs.ToArray())
        {
            var (a, b, c, d) = (quad[0], quad[1], quad[2], quad[3]);
            if (!free.Contains((a, c)) || !free.Contains((c, a))) continue;
            free.ExceptWith([(a, b), (b, c), (c, a), (a, c), (c, d), (d, a)]);
            cells.Add(quad);
        }
        cells.AddRange(
            free.Where(edge => edge.From < Math.Min(edge.To, apex[edge])).Order().Select(edge => new[] { edge.From, edge.To, apex[edge] }));
        return cells;
    }

    private void Add(int a, int b, int c) => (apex[(a, b)], apex[(b, c)], apex[(c, a)]) = (c, a, b);

    // Zero for points in a line, to within round-off.
    private int Turn(int a, int b, int c) =>
        (points[b] - points[a]).Cross(points[c] - points[a]).Z is var area && Math.Abs(area) < 1e-12 ? 0 : Math.Sign(area);

    private bool Cross(int a, int b, int c, int d) => Turn(a, b, c) * Turn(a, b, d) < 0 && Turn(c, d, a) * Turn(c, d, b) < 0;

    private double Cosine(int before, int corner, int after) =>
        Math.Abs((points[before] - points[corner]).Unit().Dot((points[after] - points[corner]).Unit()));
}
