namespace FemSeismic;

/// <summary>The mass at a node. In a file, one number acts on all translations.</summary>
public sealed record NodalMass
{
    /// <summary>The same mass, in t, on all three translations.</summary>
    public static NodalMass Of(double tonnes) => new() { Ux = tonnes, Uy = tonnes, Uz = tonnes };

    /// <summary>Along X, in t.</summary>
    [Measure(Measure.Mass)]
    public double Ux { get; init; }

    /// <summary>Along Y, in t.</summary>
    [Measure(Measure.Mass)]
    public double Uy { get; init; }

    /// <summary>Along Z, in t.</summary>
    [Measure(Measure.Mass)]
    public double Uz { get; init; }

    /// <summary>About X, in t·m².</summary>
    [Measure(Measure.RotaryMass)]
    public double Rx { get; init; }

    /// <summary>About Y, in t·m².</summary>
    [Measure(Measure.RotaryMass)]
    public double Ry { get; init; }

    /// <summary>About Z, in t·m².</summary>
    [Measure(Measure.RotaryMass)]
    public double Rz { get; init; }
}
