namespace FemSeismic.IO.Units;

/// <summary>The units that each measure takes, and their conversion to the one that a project holds.</summary>
internal static class Measures
{
    /// <summary>A name for messages, and some of the units; the first is the project's.</summary>
    public static (string Name, string[] Units) Describe(this Measure measure) => measure switch
    {
        Measure.Length => ("a length", ["m", "cm", "mm"]),
        Measure.Area => ("an area", ["m2", "cm2", "mm2"]),
        Measure.SectionModulus => ("a section modulus", ["m3", "cm3", "mm3"]),
        Measure.Inertia => ("a second moment of area", ["m4", "cm4", "mm4"]),
        Measure.Force => ("a force", ["kN", "N", "daN", "kgf"]),
        Measure.Moment => ("a moment", ["kNm", "Nmm", "daNcm"]),
        Measure.LineLoad => ("a force per length", ["kN/m", "N/mm", "daN/m"]),
        Measure.AreaLoad => ("a force per area", ["kN/m2", "kPa", "daN/m2"]),
        Measure.UnitWeight => ("a force per volume", ["kN/m3", "daN/m3", "daN/cm3"]),
        Measure.Stress => ("a stress", ["MPa", "GPa", "N/mm2", "daN/cm2"]),
        Measure.Mass => ("a mass", ["t", "kg"]),
        Measure.RotaryMass => ("a rotary inertia", ["t m2", "kg m2"]),
        Measure.Time => ("a time", ["s", "ms"]),
        Measure.Years => ("a number of years", ["years"]),
        Measure.Angle => ("an angle", ["deg", "rad"]),
        Measure.Rotation => ("a rotation", ["rad", "mrad", "deg"]),
        Measure.Acceleration => ("an acceleration", ["g", "m/s2"]),
        Measure.Velocity => ("a velocity", ["m/s"]),
        Measure.Temperature => ("a change of temperature", ["°C", "K"]),
        Measure.Ratio => ("a ratio", ["%", "‰"]),
        _ => throw new ArgumentOutOfRangeException(nameof(measure)),
    };

    /// <summary>A value in the project's unit; null where the unit is not one of this measure.</summary>
    public static double? Convert(this Measure measure, double value, Unit unit)
    {
        Unit target = measure == Measure.Ratio ? new(default, 0) : Unit.Parse(measure.Describe().Units[0])!.Value;
        // Rotational stiffnesses share these measures, and may be written per radian.
        if (measure is Measure.Moment or Measure.Force && unit.Dimension.Angle == -1) unit = unit.Times(new(new(Angle: 1)));
        // kg/cm², kg/m² and t/m³ can only mean the weight of that mass.
        if (unit.Dimension is { Mass: 1, Length: < 0, Time: 0 }) unit = unit.Times(Unit.Gravity);
        return unit.Dimension == target.Dimension ? unit.Convert(value, target) : null;
    }

    /// <summary>Says why a unit cannot be converted.</summary>
    public static (string Cause, string Fix) Refuse(this Measure measure, string symbol)
    {
        var (name, units) = measure.Describe();
        string fix = measure == Measure.Ratio ? "give a plain number or a percentage." : $"use {Wording.Or(units)}.";
        if (Unit.Parse(symbol) is not { } unit) return ($"'{symbol}' is not a known unit.", fix);
        if (measure == Measure.Mass && Measure.Force.Convert(1, unit) is not null)
            return ($"'{symbol}' is a unit of weight, but this is a mass.", "divide kN by g = 9.81 to get t, or give it as a load.");
        if (measure is Measure.Force or Measure.Moment && measure.Convert(1, unit.Times(Unit.Gravity)) is not null)
            return ($"'{symbol}' holds a unit of mass, but this is {name}.", "write kgf or tf for the weight of a kilogram or a tonne.");
        foreach (Measure other in Enum.GetValues<Measure>())
        {
            if (other.Convert(1, unit) is not null) return ($"'{symbol}' measures {other.Describe().Name}, but this is {name}.", fix);
        }
        return ($"'{symbol}' does not measure {name}.", fix);
    }
}
