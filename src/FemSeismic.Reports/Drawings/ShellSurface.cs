namespace FemSeismic.Reports.Drawings;

/// <summary>A model's shells as drawings show them: each as a face or, in a fine mesh, by a few lines.</summary>
internal sealed class ShellSurface(Project project, List<Vector> nodes)
{
    private const int MostFaces = 2500, NetCellsAlongDiagonal = 28;

    /// <summary>Two shells make a fold where they meet at more than about 25°.</summary>
    private const double FoldCosine = 0.9;

    private readonly int[][] shells = [.. project.Shells.Values.Select(shell => shell.Nodes.Select(project.Nodes.IndexOf).ToArray())];
    private List<(int, int)>? net;

    public int Count => shells.Length;

    /// <summary>Whether the shells are too many to draw one by one.</summary>
    public bool IsFine => Count > MostFaces;

    /// <summary>About how many straight lines a drawing of the shells takes.</summary>
    public int Strokes => IsFine ? Edges.Count : 3 * Count;

    public double LineWidth => Count > 300 ? 0.3 : 0.7;

    private List<(int, int)> Edges => field ??= FindEdges();

    /// <summary>None in a fine mesh.</summary>
    public List<PanelFace> Faces(List<MovedPoint> moved, string fill) =>
        IsFine ? [] : [.. shells.Select(shell => new PanelFace([.. shell.Select(node => moved[node]), moved[shell[0]]], fill))];

    /// <summary>The free edges, the folds and the junctions.</summary>
    public List<MovedPoint[]> Outline(List<MovedPoint> moved) => Lines(Edges, moved);

    /// <summary>A coarse net over the shells, without which a slab that is held all round would not be seen to move.</summary>
    /// <param name="size">The model's diagonal, in m.</param>
    public List<MovedPoint[]> Net(List<MovedPoint> moved, double size) => Lines(net ??= FindNet(size / NetCellsAlongDiagonal), moved);

    private static List<MovedPoint[]> Lines(List<(int, int)> pairs, List<MovedPoint> moved) =>
        pairs.ConvertAll(MovedPoint[] (pair) => [moved[pair.Item1], moved[pair.Item2]]);

    private static (int, int) Pair(int a, int b) => (Math.Min(a, b), Math.Max(a, b));

    private List<(int, int)> FindEdges()
    {
        Dictionary<(int, int), (Vector Normal, int Shells, bool IsFold)> edges = [];
        foreach (int[] shell in shells)
        {
            Vector normal = (nodes[shell[2]] - nodes[shell[0]]).Cross(nodes[shell[^1]] - nodes[shell[1]]).Unit;
            for (int i = 0; i < shell.Length; i++)
            {
                var edge = Pair(shell[i], shell[(i + 1) % shell.Length]);
                edges[edge] = edges.TryGetValue(edge, out var met)
                    ? (normal, met.Shells + 1, Math.Abs(met.Normal.Dot(normal)) < FoldCosine)
                    : (normal, 1, false);
            }
        }
        return [.. edges.Where(edge => edge.Value.Shells != 2 || edge.Value.IsFold).Select(edge => edge.Key)];
    }

    // Vertex clustering: each cell of a grid is stood for by the node nearest to its centre.
    private List<(int, int)> FindNet(double spacing)
    {
        Vector CellOf(int node)
        {
            var (x, y, z) = 1 / spacing * (nodes[node] - nodes[0]);
            return new(Math.Round(x), Math.Round(y), Math.Round(z));
        }
        double Offset(int node) => (nodes[node] - nodes[0] - spacing * CellOf(node)).Length;
        var leaders = new int[nodes.Count];
        foreach (var cell in shells.SelectMany(shell => shell).Distinct().GroupBy(CellOf))
        {
            int leader = cell.MinBy(Offset);
            foreach (int node in cell) leaders[node] = leader;
        }
        HashSet<(int, int)> pairs = [];
        foreach (int[] shell in shells)
        {
            for (int i = 0; i < shell.Length; i++) pairs.Add(Pair(leaders[shell[i]], leaders[shell[(i + 1) % shell.Length]]));
        }
        return [.. pairs.Where(pair => pair.Item1 != pair.Item2)];
    }
}
