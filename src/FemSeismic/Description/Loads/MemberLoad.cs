namespace FemSeismic;

/// <summary>
/// Loads along a member: spread (w), concentrated (f, m) or thermal. Distances run from the first node, over rigid ends too.
/// </summary>
public sealed record MemberLoad
{
    /// <summary>The member, or all.</summary>
    public required string Member { get; init; }

    /// <summary>The axes of the components. Default: global.</summary>
    public LoadAxes Axes { get; init; }

    /// <summary>The load along x, in kN for each metre of member.</summary>
    [Measure(Measure.LineLoad)]
    public double Wx { get; init; }

    /// <summary>The load along y, in kN for each metre of member.</summary>
    [Measure(Measure.LineLoad)]
    public double Wy { get; init; }

    /// <summary>The load along z, in kN for each metre of member.</summary>
    [Measure(Measure.LineLoad)]
    public double Wz { get; init; }

    /// <summary>The load along x where the spread load ends, in kN/m. Default: wx.</summary>
    [Measure(Measure.LineLoad)]
    public double? WxEnd { get; init; }

    /// <summary>The load along y where the spread load ends, in kN/m. Default: wy.</summary>
    [Measure(Measure.LineLoad)]
    public double? WyEnd { get; init; }

    /// <summary>The load along z where the spread load ends, in kN/m. Default: wz.</summary>
    [Measure(Measure.LineLoad)]
    public double? WzEnd { get; init; }

    /// <summary>Where the spread load starts, in m. Default: 0.</summary>
    [Measure(Measure.Length)]
    public double? From { get; init; }

    /// <summary>Where the spread load ends, in m. Default: the member's length.</summary>
    [Measure(Measure.Length)]
    public double? To { get; init; }

    /// <summary>The force along x, in kN.</summary>
    [Measure(Measure.Force)]
    public double Fx { get; init; }

    /// <summary>The force along y, in kN.</summary>
    [Measure(Measure.Force)]
    public double Fy { get; init; }

    /// <summary>The force along z, in kN.</summary>
    [Measure(Measure.Force)]
    public double Fz { get; init; }

    /// <summary>The couple about x, in kN·m.</summary>
    [Measure(Measure.Moment)]
    public double Mx { get; init; }

    /// <summary>The couple about y, in kN·m.</summary>
    [Measure(Measure.Moment)]
    public double My { get; init; }

    /// <summary>The couple about z, in kN·m.</summary>
    [Measure(Measure.Moment)]
    public double Mz { get; init; }

    /// <summary>Where the force and couple act, in m.</summary>
    [Measure(Measure.Length)]
    public double? At { get; init; }

    /// <summary>A uniform rise of temperature, in °C.</summary>
    [Measure(Measure.Temperature)]
    public double Temperature { get; init; }

    /// <summary>How much warmer the +y side is, in °C for each metre of width.</summary>
    public double GradientY { get; init; }

    /// <summary>How much warmer the +z side is, in °C for each metre of depth.</summary>
    public double GradientZ { get; init; }
}

/// <summary>The axes of a member load's components.</summary>
public enum LoadAxes
{
    /// <summary>X, Y and Z.</summary>
    Global,

    /// <summary>The member's own x, y and z.</summary>
    Local,
}
