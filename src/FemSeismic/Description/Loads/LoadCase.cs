using FemSeismic.Ntc;

namespace FemSeismic;

/// <summary>Loads that act together.</summary>
public sealed record LoadCase
{
    /// <summary>The nature of the loads. Default: other, which no rule of the code picks up.</summary>
    public LoadKind Kind { get; init; }

    /// <summary>The category of an imposed load (kind Q).</summary>
    public LoadCategory? Category { get; init; }

    /// <summary>
    /// Variable cases of one group never act together. Default: all wind cases form a group, as do all snow and all temperature cases.
    /// </summary>
    public string? Group { get; init; }

    /// <summary>Adds every member's own weight.</summary>
    public bool SelfWeight { get; init; }

    /// <summary>Loads on nodes.</summary>
    public IReadOnlyList<NodalLoad> Nodal { get; init; } = [];

    /// <summary>Loads along members.</summary>
    public IReadOnlyList<MemberLoad> Member { get; init; } = [];

    /// <summary>Loads on shells.</summary>
    public IReadOnlyList<ShellLoad> Shell { get; init; } = [];

    /// <summary>Imposed displacements of supports.</summary>
    public IReadOnlyList<Settlement> Settlements { get; init; } = [];

    /// <summary>The site's snow on roof members.</summary>
    public IReadOnlyList<SnowLoad> Snow { get; init; } = [];

    /// <summary>The site's wind on members.</summary>
    public IReadOnlyList<WindLoad> Wind { get; init; } = [];
}

/// <summary>A load on a node, in global axes.</summary>
public sealed record NodalLoad
{
    /// <summary>The node.</summary>
    public required string Node { get; init; }

    /// <summary>The force along X, in kN.</summary>
    [Measure(Measure.Force)]
    public double Fx { get; init; }

    /// <summary>The force along Y, in kN.</summary>
    [Measure(Measure.Force)]
    public double Fy { get; init; }

    /// <summary>The force along Z, in kN.</summary>
    [Measure(Measure.Force)]
    public double Fz { get; init; }

    /// <summary>The couple about X, in kN·m.</summary>
    [Measure(Measure.Moment)]
    public double Mx { get; init; }

    /// <summary>The couple about Y, in kN·m.</summary>
    [Measure(Measure.Moment)]
    public double My { get; init; }

    /// <summary>The couple about Z, in kN·m.</summary>
    [Measure(Measure.Moment)]
    public double Mz { get; init; }
}

/// <summary>An imposed displacement of supported freedoms, in global axes.</summary>
public sealed record Settlement
{
    /// <summary>The node.</summary>
    public required string Node { get; init; }

    /// <summary>Along X, in m.</summary>
    [Measure(Measure.Length)]
    public double Ux { get; init; }

    /// <summary>Along Y, in m.</summary>
    [Measure(Measure.Length)]
    public double Uy { get; init; }

    /// <summary>Along Z, in m.</summary>
    [Measure(Measure.Length)]
    public double Uz { get; init; }

    /// <summary>About X, in rad.</summary>
    [Measure(Measure.Rotation)]
    public double Rx { get; init; }

    /// <summary>About Y, in rad.</summary>
    [Measure(Measure.Rotation)]
    public double Ry { get; init; }

    /// <summary>About Z, in rad.</summary>
    [Measure(Measure.Rotation)]
    public double Rz { get; init; }
}
