namespace FemSeismic.IO.Meshes;

/// <summary>What a Gmsh file holds, in its own unit and axes.</summary>
internal sealed class GmshMesh
{
    public Dictionary<long, (Point Position, int Line)> Nodes { get; } = [];

    /// <summary>The triangles and quadrilaterals, each once.</summary>
    public List<MeshElement> Surfaces { get; } = [];

    public Dictionary<(int Dimension, long Tag), PhysicalGroup> Groups { get; } = [];

    public PhysicalGroup Group(int dimension, long tag)
    {
        if (!Groups.TryGetValue((dimension, tag), out PhysicalGroup? group)) Groups[(dimension, tag)] = group = new(dimension, tag);
        return group;
    }
}

/// <summary>A point, a line, a triangle or a quadrilateral.</summary>
internal sealed class MeshElement(long tag, long[] nodes, int line)
{
    public long Tag => tag;

    public long[] Nodes => nodes;

    /// <summary>In the mesh file.</summary>
    public int Line => line;
}

/// <summary>A set of points (dimension 0), curves (1) or surfaces (2). Each dimension numbers its groups anew.</summary>
internal sealed class PhysicalGroup(int dimension, long tag)
{
    public int Dimension => dimension;

    public string? Name { get; set; }

    public string Number => tag.ToString(System.Globalization.CultureInfo.InvariantCulture);

    public string Label => Name ?? Number;

    public HashSet<MeshElement> Elements { get; } = [];

    public static string Noun(int dimension) => dimension switch { 0 => "points", 1 => "curves", 2 => "surfaces", _ => "volumes" };
}
