namespace FemSeismic;

/// <summary>A floor that is rigid in its plane: its nodes share ux, uy and rz as one body. Give z or nodes.</summary>
public sealed record Diaphragm
{
    /// <summary>Takes every node at this height, in m, within 1 mm.</summary>
    [Measure(Measure.Length)]
    public double? Z { get; init; }

    /// <summary>The nodes, all at one height.</summary>
    public IReadOnlyList<string> Nodes { get; init; } = [];
}

/// <summary>Nodes that move as one rigid body.</summary>
public sealed record RigidBody
{
    /// <summary>The nodes. The others follow the first, which may be supported or loaded.</summary>
    public required IReadOnlyList<string> Nodes { get; init; }
}

/// <summary>Nodes that have equal displacements in some freedoms.</summary>
public sealed record Tie
{
    /// <summary>The nodes. The others follow the first.</summary>
    public required IReadOnlyList<string> Nodes { get; init; }

    /// <summary>The freedoms that they share.</summary>
    public required Freedoms Freedoms { get; init; }
}
