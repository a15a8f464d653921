using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using static System.FormattableString;

namespace FemSeismic.Buildings;

/// <summary>The shells of one floor or room of type slab, each with its area in m².</summary>
internal sealed record MeshedSlab(string Id, FloorArea Floor, List<(int[] Nodes, double Area)> Shells);

/// <summary>Meshes the slabs of one level, bay by bay: a grid inside, joined to the nodes of the walls, the beams and the edges.</summary>
internal sealed class SlabMesh(BuildingFrame frame, LevelPlan plan, Faults faults)
{
    // A point of the grid or of a hole's edge keeps this share of the size away from the lines that the mesh already follows.
    private const double Clearance = 0.4;

    private readonly Dictionary<(PlanNode, PlanNode), int[]> dividers = [];
    private int nodeCount;

    private double Size => frame.Building.MeshSize!.Value;

    public void Add()
    {
        foreach (var (i, region) in plan.Regions.Index().Where(region => region.Item.Floor.Slab is not null && !region.Item.Net.IsEmpty))
        {
            var slab = new MeshedSlab(Invariant($"floor.{plan.Storey + 1}.S{i + 1}"), region.Floor, []);
            foreach (Bay bay in plan.Bays.Where(bay => bay.Region == region)) Add(bay, slab);
            if (slab.Shells.Count == 0) faults.Error(region.Floor.Item, $"Too little of the slab is left to mesh.", "Check its holes.");
            frame.Slabs.Add(slab);
            Review(region);
        }
    }

    /// <summary>The nodes into which a slab has divided the line between two neighbours in plan, from the first to the second.</summary>
    public int[] Dividers(PlanNode from, PlanNode to) =>
        dividers.GetValueOrDefault((from, to)) ?? [.. Enumerable.Reverse(dividers.GetValueOrDefault((to, from), []))];

    private static double Distance(Vec3 point, Vec3 from, Vec3 to) =>
        (point - from - Math.Clamp((point - from).Dot(to - from) / (to - from).Dot(to - from), 0, 1) * (to - from)).Length;

    private void Review(FloorRegion region)
    {
        FloorArea floor = region.Floor;
        foreach (var (i, _) in floor.Holes.Index().Where(hole => Shapes.Polygon(hole.Item)!.Buffer(-Size / 2 + 1e-6).IsEmpty))
            faults.Warn(floor.ItemOf("holes", i), $"The hole is narrower than a shell, and the mesh may bridge it.", "Lower mesh_size.");
        if (floor.Balconies.Count == 0) return;
        faults.Warn([.. floor.Item, "balconies"], $"A balcony loads the nearest wall or beam, and gives the slab no moment.",
            "Draw a cantilever of the slab in its outline.");
    }

    private void Add(Bay bay, MeshedSlab slab)
    {
        List<Vec3> points = [];
        List<int> nodes = [];
        List<(int From, int To)> edges = [];
        int Place(Vec3 position, int node)
        {
            if (node >= 0 && nodes.IndexOf(node) is >= 0 and var known) return known;
            points.Add(position with { Z = 0 });
            nodes.Add(node);
            return nodes.Count - 1;
        }

        (PlanNode From, PlanNode To)[] sides = [.. plan.Sides(bay)];
        foreach (var (from, to) in sides)
        {
            int[] chain = [.. Chain(from, to).Select(node => Place(frame.PositionOf(node), node))];
            edges.AddRange(chain.Zip(chain.Skip(1)));
        }
        foreach (PlanNode node in bay.Inner) Place(frame.PositionOf(node.Index), node.Index);

        Geometry holes = bay.Region.Gross.Without(bay.Region.Net), solid = bay.Face.Without(holes);
        var locator = new IndexedPointInAreaLocator(Shapes.Union([solid]));
        bool IsIn(Vec3 point) => locator.Locate(new(point.X, point.Y)) != Location.Exterior;
        List<(Vec3 From, Vec3 To)> lines = [.. sides.Select(side => (side.From.Position, side.To.Position))];
        bool IsClear(Vec3 point) => lines.TrueForAll(line => Distance(point, line.From, line.To) > Clearance * Size);

        foreach (var (from, to) in solid.Edges())
        {
            foreach (Vec3 point in Steps(from, to).Prepend(from).Where(IsClear))
            {
                if (points.TrueForAll(other => (other - point).Length > Clearance * Size)) Place(point, -1);
            }
        }
        lines.AddRange(solid.Edges());
        foreach (Vec3 point in Grid(bay, sides).Where(point => IsIn(point) && IsClear(point)))
        {
            if (Array.TrueForAll(bay.Inner, node => (node.Position - point).Length > Clearance * Size)) Place(point, -1);
        }

        var triangles = new Triangulation(points);
        if (!triangles.IsWhole || !edges.TrueForAll(edge => triangles.Follow(edge.From, edge.To)))
        {
            faults.Error(slab.Floor.Item, $"The slab cannot be meshed along its walls and beams, which lie over each other.",
                "Draw those that nearly meet to one point.");
            return;
        }

        // A junction of the walls may lie a little off the plan's, so the bay's own nodes say what is inside it.
        Vec3[] RingOf(PlanNode[] ring) =>
            [.. ring.Index().SelectMany(node => Chain(node.Item, ring[(node.Index + 1) % ring.Length])[1..]).Select(frame.PositionOf)];
        Coordinate[][] rings =
            [.. bay.Rings.Select(RingOf).Select(ring => ring.Append(ring[0]).Select(point => new Coordinate(point.X, point.Y)).ToArray())];
        bool IsWanted(int[] corners)
        {
            Point centre = (1 / 3.0 * (points[corners[0]] + points[corners[1]] + points[corners[2]])).ToPoint();
            return rings.Count(ring => NetTopologySuite.Algorithm.PointLocation.IsInRing(centre.Coordinate, ring)) == 1
                && (holes.IsEmpty || !holes.Contains(centre));
        }

        foreach (int[] cell in triangles.Cells(IsWanted))
        {
            int[] corners = Array.ConvertAll(cell, i => nodes[i] >= 0 ? nodes[i] : nodes[i] = AddNode(points[i]));
            slab.Shells.Add((corners, frame.AreaOf(corners)));
            frame.Loadable.UnionWith(corners);
        }
    }

    private int[] Chain(PlanNode from, PlanNode to)
    {
        if (from.Axes.OfType<WallRun>().Any(to.Axes.Contains)) return [from.Index, .. frame.Mesh!.Between(from, to), to.Index];
        if (!dividers.ContainsKey((from, to)) && !dividers.ContainsKey((to, from)))
            dividers[(from, to)] = [.. Steps(frame.PositionOf(from.Index), frame.PositionOf(to.Index)).Select(AddNode)];
        return [from.Index, .. Dividers(from, to), to.Index];
    }

    private IEnumerable<Vec3> Steps(Vec3 from, Vec3 to)
    {
        int count = Math.Max(1, (int)Math.Ceiling((to - from).Length / Size - 1e-6));
        return Enumerable.Range(1, count - 1).Select(i => from + (double)i / count * (to - from));
    }

    // Along the longest side and across it, through the corners and the columns.
    private IEnumerable<Vec3> Grid(Bay bay, (PlanNode From, PlanNode To)[] sides)
    {
        Vec3 along = sides.Select(side => side.To.Position - side.From.Position).MaxBy(side => Math.Round(side.Length, 6)).Unit();
        Vec3 across = Vec3.Axis(2).Cross(along);
        GridLines Lines(Vec3 axis) => new(bay.Nodes.Select(node => node.Position.Dot(axis)), [], Size, Size / 2);
        GridLines columns = Lines(along), rows = Lines(across);
        return from i in Enumerable.Range(0, columns.Count)
               from j in Enumerable.Range(0, rows.Count)
               select columns[i] * along + rows[j] * across;
    }

    private int AddNode(Vec3 position) =>
        frame.Add(new(Invariant($"floor.{plan.Storey + 1}.N{++nodeCount}"), position with { Z = plan.Z }));
}
