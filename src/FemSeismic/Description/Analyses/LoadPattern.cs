namespace FemSeismic;

/// <summary>The distribution of a pushover's lateral forces.</summary>
public sealed record LoadPattern
{
    private LoadPattern(PatternKind kind) => Kind = kind;

    /// <summary>In proportion to the masses.</summary>
    public static LoadPattern Uniform { get; } = new(PatternKind.Uniform);

    /// <summary>In proportion to the masses times their heights.</summary>
    public static LoadPattern Triangular { get; } = new(PatternKind.Triangular);

    /// <summary>In proportion to the masses times the direction's fundamental mode.</summary>
    public static LoadPattern Modal { get; } = new(PatternKind.Modal);

    /// <summary>The floor forces that give the storey shears of a response spectrum analysis.</summary>
    public static LoadPattern StoreyShear { get; } = new(PatternKind.StoreyShear);

    internal PatternKind Kind { get; }

    internal string LoadCase { get; private init; } = "";

    internal IReadOnlyList<double> FloorForces { get; private init; } = [];

    /// <summary>In proportion to the nodal loads of a load case.</summary>
    public static LoadPattern OfLoadCase(string name) => new(PatternKind.LoadCase) { LoadCase = name };

    /// <summary>In proportion to one force for each floor, from the ground up.</summary>
    public static LoadPattern OfFloorForces(IEnumerable<double> forces) => new(PatternKind.FloorForces) { FloorForces = [.. forces] };
}

internal enum PatternKind
{
    Uniform,
    Triangular,
    Modal,
    StoreyShear,
    LoadCase,
    FloorForces,
}
