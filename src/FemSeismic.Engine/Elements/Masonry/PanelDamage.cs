namespace FemSeismic.Engine;

/// <summary>How near a panel is to each of its drift limits: a measure reaches 1 at the limit.</summary>
/// <param name="Shear">The drift over the limit in shear.</param>
/// <param name="Slipped">Reaches 1 once the panel has truly slipped.</param>
/// <param name="Flexure">The drift over the limit in flexure.</param>
/// <param name="Yielded">Reaches 1 once the panel has truly yielded in any way: no panel fails while it is elastic.</param>
internal readonly record struct PanelDamage(double Shear, double Slipped, double Flexure, double Yielded)
{
    /// <summary>A limit is located to within this share of it.</summary>
    public const double Tolerance = 2e-3;

    /// <summary>Panels within this share of their limit fail together with the one that has reached it.</summary>
    public const double Together = 1e-2;

    // A plastic rotation below this, in rad, is a touch of the strength that a smaller step might not have seen.
    private const double LeastPlastic = 5e-5;

    public double InShear => Math.Min(Shear, Slipped);

    public double Worst => Math.Max(InShear, Math.Min(Flexure, Yielded));

    /// <summary>A plastic rotation as a measure, on a scale that the tolerances suit.</summary>
    public static double OfPlastic(double rotation) => 1 + 2 * Together * (rotation / LeastPlastic - 1);

    /// <summary>The share of the way to a later state at which a limit is reached; infinite if none is.</summary>
    public double ShareTo(PanelDamage later) => Math.Min(
        Math.Max(Crossing(Shear, later.Shear), Crossing(Slipped, later.Slipped)),
        Math.Max(Crossing(Flexure, later.Flexure), Crossing(Yielded, later.Yielded)));

    private static double Crossing(double before, double after) =>
        after < 1 ? double.PositiveInfinity : before >= 1 ? 0 : (1 - before) / (after - before);
}
