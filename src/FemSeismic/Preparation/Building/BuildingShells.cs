using FemSeismic.Buildings;
using FemSeismic.Engine;
using static System.FormattableString;

namespace FemSeismic.Preparation;

/// <summary>Describes a building's meshed walls and slabs as a model file would.</summary>
/// <param name="project">With the mesh's nodes.</param>
internal sealed class BuildingShells(Project project, BuildingFrame frame, Dictionary<(string Block, string Id), ByStorey> storeys)
{
    private const double DefaultSize = 0.25;

    // More comes from a slip of units, and would fill the memory before the solver could refuse it.
    private const double MostShells = 2e6;

    /// <summary>The longest side of a shell; null if the walls are frames.</summary>
    public static double? MeshSize(Project project) => project.MasonryModel == MasonryModel.Shell ? project.MeshSize ?? DefaultSize : null;

    /// <summary>Refuses what a mesh cannot be made from.</summary>
    public static void Review(Project project, IReadOnlyList<WallSegment> walls, IReadOnlyList<double> levels, Findings findings)
    {
        if (MeshSize(project) is not { } size)
        {
            if (project.MeshSize is not null)
                findings.Warn(new("mesh_size"), "The walls are equivalent frames, which have no mesh.", "Add masonry_model: shell.");
            return;
        }
        double shells = walls.Sum(wall => wall.Length * (levels[wall.Storey + 1] - levels[wall.Storey])) / (size * size);
        if (size is not (> 0 and <= 2))
            findings.Error(new("mesh_size"), Invariant($"A mesh of {size} m cannot model a wall."), "Give up to 2 m, such as 0.25.");
        else if (shells > MostShells)
            findings.Error(new("mesh_size"), Invariant($"It would make {shells:G2} shells."), "Give a larger size, in m.");
        foreach (string wall in project.Walls.Where(wall => !wall.Value.Coupled).Select(wall => wall.Id))
        {
            findings.Error(new("walls", wall, "coupled"), "Meshed walls are always toothed together where they meet.",
                "Remove coupled, or use masonry_model: equivalent_frame.");
        }
    }

    /// <summary>One for each thickness in each storey of each wall, and one for each slab.</summary>
    public IEnumerable<(string Id, Section Value)> Sections() =>
    [
        .. from wall in frame.Mesh is null ? [] : frame.Building.Walls
           let material = storeys[("walls", wall.Wall)].In(project.Walls[wall.Wall].Material, wall.Storey)
           from thickness in Thicknesses(wall)
           select (SectionOf(wall, thickness), (Section)new PlateSection { Thickness = thickness, Material = material }),
        .. frame.Slabs.Select(slab => (slab.Id, project.Sections[slab.Floor.Slab!])),
    ];

    /// <summary>The walls' come first, as the cuts expect.</summary>
    public IEnumerable<(string Id, Shell Value)> Shells() =>
    [
        .. (frame.Mesh?.Shells ?? []).Select(shell => (shell.Id, Describe(shell.Nodes, SectionOf(shell.Wall, shell.Thickness)))),
        .. frame.Slabs.SelectMany(slab =>
            slab.Shells.Select((shell, i) => (Invariant($"{slab.Id}.E{i + 1}"), Describe(shell.Nodes, slab.Id)))),
    ];

    public LoadCase WithLoads(string name, LoadCase kind) => frame.Loads.GetValueOrDefault(name) is not { } loads ? kind : kind with
    {
        Shell =
        [
            .. from load in loads.OnWalls
               from thickness in Thicknesses(load.Wall)
               select new ShellLoad { Shell = SectionOf(load.Wall, thickness), Pz = -load.Value * thickness },
            .. loads.OnSlabs.Select(load => new ShellLoad { Shell = load.Slab.Id, Pz = -load.Value }),
        ],
    };

    public IEnumerable<(string Id, Cut Value)> Cuts() => (frame.Mesh?.Cuts ?? []).Select(cut =>
        (cut.Id, new Cut { From = cut.From.ToPoint(), To = cut.To.ToPoint(), Towards = cut.Side.ToPoint() }));

    /// <param name="firstShell">The number of shells that the file gives.</param>
    public static ShellCut Resolved(MeshCut cut, int firstShell)
    {
        Vec3 along = (cut.To - cut.From).Unit();
        return new(0.5 * (cut.From + cut.To), new(cut.Side, along.Cross(cut.Side), along),
            Array.ConvertAll(cut.Shells, shell => firstShell + shell), cut.Nodes)
        { Crossed = cut.Crossed };
    }

    private static string SectionOf(WallSegment wall, double thickness) =>
        Invariant($"{wall.Wall}.{wall.Storey + 1}") + (thickness == wall.Thickness ? "" : Invariant($".T{thickness}"));

    private Shell Describe(int[] nodes, string section) =>
        new() { Nodes = Array.ConvertAll(nodes, node => project.Nodes.Ids[node]), Section = section };

    private IEnumerable<double> Thicknesses(WallSegment wall) => frame.Mesh!.ShellsOf(wall).Select(shell => shell.Thickness).Distinct();
}
