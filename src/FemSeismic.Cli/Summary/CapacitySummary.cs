using FemSeismic.Results;
using static FemSeismic.Cli.Summary.Figures;

namespace FemSeismic.Cli.Summary;

/// <summary>A capacity curve's end, peak and bilinear, and its verdict at each limit state.</summary>
internal static class CapacitySummary
{
    public static void Write(Page page, CapacityResult capacity, Project project)
    {
        if (capacity is PushoverResult pushover) EventSummary.Write(page, pushover, project);
        WritePeak(page, capacity.Curve);
        if (capacity.Sdof is { } b)
        {
            page.Line($"Equivalent system: Γ = {Fixed(b.Gamma, 3)}, m* = {Significant(b.Mass)} t, T* = {Fixed(b.Period, 3)} s");
            page.Line($"Bilinear: F*y = {Fixed(b.YieldForce, 1)} kN, d*y = {Millimetres(b.YieldDisplacement)} mm, " +
                $"d*u = {Millimetres(b.UltimateDisplacement)} mm");
        }
        if (capacity.LimitStates.Count == 0) return;
        string[] header = ["state", "demand [mm]", "capacity [mm]", "q*", "PGA capacity [g]", "ζE", "satisfied"];
        page.Table(1, header, capacity.LimitStates.Ids.Select(name =>
        {
            LimitStateResult s = capacity.LimitStates[name];
            return new Row(name, Millimetres(s.Demand), Millimetres(s.Capacity), Fixed(s.QStar, 2), Fixed(s.PgaCapacity, 3), Ratio(s.Zeta),
                s.Satisfied ? "yes" : "NO")
            {
                Tone = s.Satisfied ? Tone.Plain : Tone.Bad,
            };
        }));
    }

    private static void WritePeak(Page page, CapacityCurve curve)
    {
        if (curve.BaseShear.Count == 0) return;
        // The start of a plateau, not whichever of its points round-off makes the highest.
        double highest = curve.BaseShear.Max();
        int peak = Math.Max(0, curve.BaseShear.ToList().FindIndex(shear => shear >= highest - 1e-6 * Math.Abs(highest)));
        page.Line($"Peak {Fixed(highest, 1)} kN at {Millimetres(curve.Displacement[peak])} mm; " +
            $"last point {Fixed(curve.BaseShear[^1], 1)} kN at {Millimetres(curve.Displacement[^1])} mm");
    }
}
