namespace FemSeismic;

/// <summary>The site's snow, on the plan projection of a strip of roof (§3.4).</summary>
public sealed record SnowLoad
{
    /// <summary>The member.</summary>
    public required string Member { get; init; }

    /// <summary>The width of roof that the member carries, in m.</summary>
    [Measure(Measure.Length)]
    public required double Width { get; init; }

    /// <summary>The roof's pitch in degrees. Default: the member's slope.</summary>
    [Measure(Measure.Angle)]
    public double? Pitch { get; init; }

    /// <summary>The shape coefficient. Default: μ1 for the pitch.</summary>
    public double? Mu { get; init; }
}

/// <summary>The site's wind, on a strip of wall or roof (§3.3).</summary>
public sealed record WindLoad
{
    /// <summary>The member.</summary>
    public required string Member { get; init; }

    /// <summary>The width of surface that the member carries, in m.</summary>
    [Measure(Measure.Length)]
    public required double Width { get; init; }

    /// <summary>The pressure coefficient, times the dynamic coefficient if that is not 1.</summary>
    public required double Cp { get; init; }

    /// <summary>A vector along which a positive cp pushes.</summary>
    public required Point Along { get; init; }

    /// <summary>The reference height above the ground, in m. Default: the larger of the top's z and the model's extent in z.</summary>
    [Measure(Measure.Length)]
    public double? Height { get; init; }
}
