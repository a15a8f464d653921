namespace FemSeismic;

/// <summary>The physical dimension of a property's numbers, so that a model file may give them in other units.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class MeasureAttribute(Measure measure) : Attribute
{
    public Measure Measure { get; } = measure;
}

/// <summary>A physical dimension. Each comment gives the unit that the description holds.</summary>
internal enum Measure
{
    Length, // m
    Area, // m²
    SectionModulus, // m³
    Inertia, // m⁴
    Force, // kN
    Moment, // kN·m, also kN·m/rad
    LineLoad, // kN/m, also a spring
    AreaLoad, // kN/m², also a spring for each metre
    UnitWeight, // kN/m³, also a subgrade modulus
    Stress, // MPa
    Mass, // t
    RotaryMass, // t·m²
    Time, // s
    Years, // years
    Angle, // degrees
    Rotation, // rad
    Acceleration, // g
    Velocity, // m/s
    Temperature, // °C of difference
    Ratio, // a pure number, or a percentage
}
