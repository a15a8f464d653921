using FemSeismic.Engine;
using FemSeismic.Ntc;

namespace FemSeismic.Preparation;

/// <summary>From the description's values to the engine's.</summary>
internal static class Conversions
{
    /// <summary>m/s².</summary>
    public const double Gravity = ResponseSpectrum.Gravity;

    /// <summary>kN/m² in one MPa.</summary>
    public const double MegaPascal = 1000;

    /// <summary>Points closer than this, in m, are in one place, or at one height.</summary>
    public const double SamePlace = 1e-3;

    public static IReadOnlyList<string> FreedomKeys { get; } = ["ux", "uy", "uz", "rx", "ry", "rz"];

    public static Vec3 ToVec(this Point point) => new(point.X, point.Y, point.Z);

    public static Vec3 ToVec(this PlanPoint point) => new(point.X, point.Y, 0);

    public static Point ToPoint(this Vec3 vector) => new(vector.X, vector.Y, vector.Z);

    public static Vec6 ToVec(this Spring spring) => new(new(spring.Ux, spring.Uy, spring.Uz), new(spring.Rx, spring.Ry, spring.Rz));

    public static Vec6 ToVec(this NodalMass mass) => new(new(mass.Ux, mass.Uy, mass.Uz), new(mass.Rx, mass.Ry, mass.Rz));

    public static FreedomSet ToSet(this Freedoms freedoms) => new((int)freedoms);

    /// <summary>Whether all six values are 0 or more; each that is not is an error.</summary>
    public static bool NotNegative(this Findings findings, Vec6 values, ItemPath at)
    {
        bool holds = true;
        for (int f = 0; f < 6; f++) holds &= findings.NotNegative(values[f], at, FreedomKeys[f]);
        return holds;
    }
}
