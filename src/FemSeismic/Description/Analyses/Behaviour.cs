using FemSeismic.Ntc;

namespace FemSeismic;

/// <summary>What the code's behaviour factor depends on (§7.3.1).</summary>
public sealed record Behaviour
{
    /// <summary>The structural system.</summary>
    public required StructuralSystem System { get; init; }

    /// <summary>The ductility class. Default: B.</summary>
    public DuctilityClass DuctilityClass { get; init; } = DuctilityClass.B;

    /// <summary>Whether the building is regular in plan (§7.2.1). Default: false.</summary>
    public bool RegularInPlan { get; init; }

    /// <summary>Whether the building is regular in height (§7.2.1). Default: false.</summary>
    public bool RegularInHeight { get; init; }

    /// <summary>The number of bays of the frames, or of uncoupled walls in each direction. Default: 1.</summary>
    public int Bays { get; init; } = 1;

    /// <summary>The overstrength ratio αu/α1. Default: the code's.</summary>
    public double? Overstrength { get; init; }

    /// <summary>The walls' heights over their lengths, α0, for the factor kw of concrete wall systems.</summary>
    public double? WallAspect { get; init; }
}
