namespace FemSeismic;

/// <summary>A material. Any value given here overrides the tabulated one.</summary>
[Variants("type")]
public abstract record Material
{
    private protected Material()
    {
    }

    /// <summary>Young's modulus in MPa.</summary>
    [Key("E")]
    [Measure(Measure.Stress)]
    public double? E { get; init; }

    /// <summary>The shear modulus in MPa. Default: E / (2 (1 + nu)).</summary>
    [Key("G")]
    [Measure(Measure.Stress)]
    public double? G { get; init; }

    /// <summary>Poisson's ratio. Default: 0.3 for steel, else 0.2.</summary>
    public double? Nu { get; init; }

    /// <summary>The unit weight in kN/m³. Default: 78.5 for steel, 25 for concrete, else none.</summary>
    [Measure(Measure.UnitWeight)]
    public double? UnitWeight { get; init; }

    /// <summary>The coefficient of thermal expansion in 1/°C. Default: 12e-6 for steel, 10e-6 for concrete, else none.</summary>
    public double? Alpha { get; init; }
}

/// <summary>A linear material with no strength. It needs E.</summary>
[Key("elastic")]
public sealed record ElasticMaterial : Material;

/// <summary>Steel. It needs a grade or fy.</summary>
[Key("steel")]
public sealed record Steel : Material
{
    /// <summary>The grade, such as S235, S355 or B450C.</summary>
    public string? Grade { get; init; }

    /// <summary>The characteristic yield strength in MPa.</summary>
    [Measure(Measure.Stress)]
    public double? Fy { get; init; }

    /// <summary>The characteristic tensile strength in MPa.</summary>
    [Measure(Measure.Stress)]
    public double? Fu { get; init; }
}

/// <summary>Concrete. It needs a class or E.</summary>
[Key("concrete")]
public sealed record Concrete : Material
{
    /// <summary>The strength class, such as C25/30.</summary>
    public string? Class { get; init; }
}
