using static System.FormattableString;

namespace FemSeismic.Buildings;

/// <summary>A section across a pier or a spandrel.</summary>
/// <param name="Side">The unit vector into the shells that it takes.</param>
/// <param name="Shells">Their positions in the mesh.</param>
internal sealed record MeshCut(string Id, Vec3 From, Vec3 To, Vec3 Side, int[] Shells, HashSet<int> Nodes);

/// <summary>Recognises the piers and spandrels of one storey of a wall line, and cuts each at its ends and its middle.</summary>
internal sealed class PanelCuts(WallSheet sheet, WallRun run, WallMesh mesh, BuildingFrame frame)
{
    private static readonly Vec3 Up = Vec3.Axis(2);

    /// <summary>A pier over the height of the lower of the openings beside it, or of the storey if it has none.</summary>
    public static Patch Clear(Pier pier)
    {
        IEnumerable<Patch> beside = pier.Wall.Gaps.Select(gap => gap.Area)
            .Where(gap => WallLine.Overlap(gap.Left, gap.Right, pier.Area.Left, pier.Area.Right) > -1e-6);
        Patch lowest = beside.DefaultIfEmpty(new(0, 0, pier.Wall.Foot, pier.Wall.Top)).MinBy(gap => (gap.Top - gap.Bottom, gap.Bottom));
        return pier.Area with { Bottom = lowest.Bottom, Top = lowest.Top };
    }

    public IEnumerable<MeshCut> All() =>
        run.Walls.SelectMany(wall => Piers(wall).Concat(Spandrels(wall))).Where(cut => cut.Shells.Length > 0);

    private IEnumerable<MeshCut> Piers(PlacedWall wall)
    {
        var (first, last) = sheet.Extent(run, wall);
        foreach (var (i, pier) in wall.Piers.Index())
        {
            Patch area = Clear(pier);
            var (left, right, bottom, top) = sheet.Snapped(area);
            left = area.Left == wall.Left ? first : Math.Max(first, left);
            right = area.Right == wall.Right ? last : Math.Min(last, right);
            if (left >= right || bottom >= top) continue;
            int middle = Math.Min(top - 1, sheet.Rows.Nearest((area.Bottom + area.Top) / 2));
            foreach (var (name, row, cells) in new[] { ("bottom", bottom, bottom), ("middle", middle, middle), ("top", top, top - 1) })
            {
                var (from, to) = IsAlongLine(wall) ? (left, right) : (right, left);
                yield return Cut(Invariant($"{Prefix(wall)}P{wall.Number(i, wall.Piers.Count)}.{name}"), At(from, row), At(to, row),
                    cells == row ? Up : -Up, Enumerable.Range(left, right - left).Select(column => (column, cells)));
            }
        }
    }

    // From an opening's head to the sill of the one above, or to the wall's top where there is none.
    private IEnumerable<MeshCut> Spandrels(PlacedWall wall)
    {
        foreach (var (i, gap) in wall.Gaps.Index())
        {
            Gap? above = sheet.Line.In(run.Storey + 1).Select(upper => upper.GapAt(gap.Area.Centre)).OfType<Gap>().FirstOrDefault();
            var (left, right, bottom, top) = sheet.Snapped(gap.Area with { Bottom = gap.Area.Top, Top = above?.Area.Bottom ?? wall.Top });
            if (left >= right || bottom >= top) continue;
            var (start, end, sense) = IsAlongLine(wall) ? (left, right, 1) : (right, left, -1);
            int middle = sheet.Columns.Nearest(gap.Area.Centre) is var nearest && nearest == end ? start : nearest;
            foreach (var (name, column, side) in new[] { ("start", start, sense), ("middle", middle, sense), ("end", end, -sense) })
            {
                string id = Invariant($"{Prefix(wall)}S{wall.Number(i, wall.Gaps.Count)}.{name}");
                yield return Cut(id, At(column, bottom), At(column, top), side * run.Tangent,
                    Enumerable.Range(bottom, top - bottom).Select(row => (side > 0 ? column : column - 1, row)));
            }
        }
    }

    private MeshCut Cut(string id, Vec3 from, Vec3 to, Vec3 side, IEnumerable<(int Column, int Row)> cells)
    {
        int[] shells = [.. cells.Where(sheet.Cells.ContainsKey).Select(cell => sheet.Cells[cell])];

        // A junction may lie a little off the wall's axis, so each shell gives its two nearest corners.
        IEnumerable<int> Edge(int shell) => mesh.Shells[shell].Nodes.OrderBy(node => frame.PositionOf(node).Dot(side)).Take(2);
        return new(id, from, to, side, shells, [.. shells.SelectMany(Edge)]);
    }

    private bool IsAlongLine(PlacedWall wall) => wall.Segment.Tangent.Dot(run.Tangent) > 0;

    private string Prefix(PlacedWall wall) => Invariant($"{wall.Segment.Wall}.{run.Storey + 1}.");

    private Vec3 At(int column, int row) => run.At(sheet.Columns[column]) with { Z = sheet.Rows[row] };
}
