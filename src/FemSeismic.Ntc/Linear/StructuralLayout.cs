namespace FemSeismic.Ntc;

/// <summary>What the behaviour factor of one direction depends on. The defaults of the counts give the lowest q.</summary>
internal sealed record StructuralLayout(StructuralSystem System, DuctilityClass Ductility, bool RegularInPlan, bool RegularInHeight)
{
    public int Storeys { get; init; } = 1;

    public int Bays { get; init; } = 1;

    /// <summary>The number of uncoupled walls in the direction.</summary>
    public int Walls { get; init; } = 2;

    /// <summary>α0, the walls' heights over their lengths; concrete wall and torsionally flexible systems need it.</summary>
    public double? WallAspectRatio { get; init; }

    /// <summary>αu/α1 from a nonlinear analysis, in place of the default.</summary>
    public double? Overstrength { get; init; }
}
