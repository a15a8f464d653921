namespace FemSeismic;

/// <summary>Spring stiffnesses along and about the global axes.</summary>
public sealed record Spring
{
    /// <summary>Along X, in kN/m.</summary>
    [Measure(Measure.LineLoad)]
    public double Ux { get; init; }

    /// <summary>Along Y, in kN/m.</summary>
    [Measure(Measure.LineLoad)]
    public double Uy { get; init; }

    /// <summary>Along Z, in kN/m.</summary>
    [Measure(Measure.LineLoad)]
    public double Uz { get; init; }

    /// <summary>About X, in kN·m/rad.</summary>
    [Measure(Measure.Moment)]
    public double Rx { get; init; }

    /// <summary>About Y, in kN·m/rad.</summary>
    [Measure(Measure.Moment)]
    public double Ry { get; init; }

    /// <summary>About Z, in kN·m/rad.</summary>
    [Measure(Measure.Moment)]
    public double Rz { get; init; }
}

/// <summary>A spring between two nodes. Where they are apart it sits midway, on rigid arms, so that it is in equilibrium.</summary>
public sealed record Link
{
    /// <summary>The two nodes.</summary>
    public required IReadOnlyList<string> Nodes { get; init; }

    /// <summary>The stiffnesses, in global axes.</summary>
    public required Spring Stiffness { get; init; }
}
