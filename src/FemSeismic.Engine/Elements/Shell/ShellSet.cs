namespace FemSeismic.Engine;

/// <summary>Makes the elements of a model's shells.</summary>
internal static class ShellSet
{
    // A regular mesh has few shapes. Past this many, keeping them would take more memory than forming them again takes time.
    private const int MostShared = 20_000;

    public static ShellElement[] Of(Model model, IReadOnlyList<Vec3> positions)
    {
        bool isMixed = model.Shells.Any(shell => shell.Nodes.Length == 3);
        HashSet<(int, int)> ofQuadrilaterals = isMixed ? [.. model.Shells.Where(shell => shell.Nodes.Length == 4).SelectMany(Edges)] : [];
        Dictionary<ShapeKey, FlatShell> shapes = [];
        FlatShell? Share(ShellOutline outline, ShellRigidity rigidity, int straightEdges)
        {
            var key =
                new ShapeKey(outline.Corners[0], outline.Corners[1], outline.Corners[2], outline.Corners[^1], rigidity, straightEdges);
            return shapes.TryGetValue(key, out FlatShell? known) ? known
                : shapes.Count < MostShared ? shapes[key] = new(outline, rigidity, straightEdges) : null;
        }

        int StraightEdges(ShellFacet shell) =>
            shell.Nodes.Length == 4 ? 0 : Edges(shell).Select((edge, i) => ofQuadrilaterals.Contains(edge) ? 1 << i : 0).Sum();
        return [.. model.Shells.Select(shell => new ShellElement(shell, positions, StraightEdges(shell), Share))];
    }

    /// <summary>In order, each with its lesser node first.</summary>
    public static IEnumerable<(int, int)> Edges(ShellFacet shell) => shell.Nodes
        .Select((node, i) =>
            (Math.Min(node, shell.Nodes[(i + 1) % shell.Nodes.Length]), Math.Max(node, shell.Nodes[(i + 1) % shell.Nodes.Length])));

    private sealed record ShapeKey(Vec3 A, Vec3 B, Vec3 C, Vec3 D, ShellRigidity Rigidity, int StraightEdges);
}
