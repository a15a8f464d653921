namespace FemSeismic.Convergence;

internal enum Tiling
{
    Quadrilaterals,
    Triangles,

    /// <summary>Every third cell is two triangles.</summary>
    Mixed,
}

/// <summary>A mesh of shells over a surface, which maps the unit square into space.</summary>
internal sealed record ShellGrid(int Columns, int Rows, Tiling Tiling, Func<double, double, Point> Surface)
{
    /// <summary>How far the inner nodes stray, at most, as a share of a cell.</summary>
    public double Distortion { get; init; }

    /// <summary>The cells that are left out.</summary>
    public Func<int, int, bool> IsOpening { get; init; } = (_, _) => false;

    /// <summary>The last row of nodes is one node.</summary>
    public bool HasPole { get; init; }

    public IEnumerable<(int I, int J)> Nodes => Cells.SelectMany(cell => cell).Distinct();

    private IEnumerable<(int I, int J)[]> Cells =>
        from i in Enumerable.Range(0, Columns)
        from j in Enumerable.Range(0, Rows)
        where !IsOpening(i, j)
        from corners in Divided(i, j)
        let distinct = corners.Select(node => HasPole && node.J == Rows ? (0, Rows) : node).Distinct().ToArray()
        where distinct.Length > 2
        select distinct;

    public static string Id(int i, int j) => Invariant($"{i}_{j}");

    /// <summary>A node's share of a uniform load along a side of so many cells.</summary>
    public static double Share(int node, int cells) => (node == 0 || node == cells ? 0.5 : 1) / cells;

    public bool IsOnBorder(int i, int j) => i == 0 || j == 0 || i == Columns || j == Rows;

    public Point At(int i, int j)
    {
        double stray = IsOnBorder(i, j) ? 0 : Distortion;
        return Surface((i + stray * Math.Sin(12.9 * i + 78.2 * j)) / Columns, (j + stray * Math.Sin(39.3 * i + 11.1 * j)) / Rows);
    }

    /// <summary>With material m and section s.</summary>
    public Project Model(Material material, double thickness, Func<int, int, Freedoms> support) => new()
    {
        Materials = [("m", material)],
        Sections = [("s", new PlateSection { Material = "m", Thickness = thickness })],
        Nodes = [.. Nodes.Select(node => (Id(node.I, node.J), At(node.I, node.J)))],
        Supports = [.. Nodes.Select(node => (Id(node.I, node.J), Held: support(node.I, node.J))).Where(node => node.Held != Freedoms.None)],
        Shells =
        [
            .. Cells.Select((cell, s) =>
                (Invariant($"{s + 1}"), new Shell { Nodes = [.. cell.Select(node => Id(node.I, node.J))], Section = "s" })),
        ],
    };

    private (int I, int J)[][] Divided(int i, int j) => Tiling == Tiling.Triangles || (Tiling == Tiling.Mixed && (i + 2 * j) % 3 == 0)
        ? [[(i, j), (i + 1, j), (i + 1, j + 1)], [(i, j), (i + 1, j + 1), (i, j + 1)]]
        : [[(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)]];
}
