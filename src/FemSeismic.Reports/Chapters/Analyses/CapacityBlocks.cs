using FemSeismic.Ntc;
using FemSeismic.Reports.Charts;
using FemSeismic.Reports.Document;
using FemSeismic.Reports.Graphics;
using FemSeismic.Results;

namespace FemSeismic.Reports.Chapters;

/// <summary>A capacity curve with its bilinear and its limit states.</summary>
internal static class CapacityBlocks
{
    /// <summary>Where the national hazard table ends, in years.</summary>
    private const double LongestReturnPeriod = 2475;

    public static List<Block> Of(CapacityResult result)
    {
        bool isFinished = Coverage.ReasonUnfinished(result) is null;
        List<Block> blocks = [];
        if (result.Curve.Displacement.Count > 0) blocks.Add(Plot(result, isFinished));
        if (result.Sdof is { } sdof) blocks.Add(Oscillator(sdof));
        if (!isFinished || result.LimitStates.Count == 0) return [.. blocks, new Paragraph("No limit state was checked on this curve.")];
        string search = result.Search == CapacitySearch.ReturnPeriod ? "varying the return period" : "scaling the spectrum";
        return
        [
            .. blocks, LimitStates(result),
            new Note("Displacements are those of the real structure, and PGA is ag·S. ζE is the PGA capacity over the PGA demand, " +
                $"found by {search}. A limit on q* can govern before the displacement capacity: see the checks."),
        ];
    }

    private static Figure Plot(CapacityResult result, bool isFinished)
    {
        var chart = new Chart("Control displacement [mm]", "Base shear [kN]");
        List<Datum> curve = [default];
        for (int i = 0; i < result.Curve.Displacement.Count; i++)
            curve.Add(new(1000 * result.Curve.Displacement[i], result.Curve.BaseShear[i]));
        chart.Curve("capacity curve", new(Palette.Blue, 2.2), curve);
        if (!isFinished)
        {
            chart.Dot("the solver stopped", Palette.Red, curve[^1]);
            return chart.Wide("The curve as far as it was followed. Its end is not a capacity.");
        }
        if (result.Sdof is { } sdof)
        {
            double yield = sdof.Gamma * sdof.YieldForce, toMillimetres = 1000 * sdof.Gamma;
            chart.Curve("bilinear × Γ", new Pen(Palette.Ink, 1.4).Dashed,
                [default, new(toMillimetres * sdof.YieldDisplacement, yield), new(toMillimetres * sdof.UltimateDisplacement, yield)]);
        }
        if (result is PushoverResult pushover)
        {
            foreach (var first in pushover.Events.DistinctBy(change => change.Kind))
            {
                string colour = first.Kind switch { "yield" => Palette.Ink, "buckling" => Palette.Grey, _ => Palette.Blue };
                chart.Cross($"first {first.Kind}", colour, new(1000 * first.Displacement, first.BaseShear));
            }
        }
        foreach (var (state, verdict) in result.LimitStates)
        {
            string colour = Palette.OfLimitState(state);
            chart.Vertical($"{state} demand", new Pen(colour, 1.4).Dashed, 1000 * verdict.Demand);
            chart.Dot($"{state} capacity", colour, FirstReaching(curve, 1000 * verdict.Capacity));
        }
        return chart.Wide("Capacity curve of the real structure.");
    }

    private static Datum FirstReaching(List<Datum> curve, double displacement)
    {
        // The tolerance keeps a capacity that lies at a vertical drop on the top of it.
        int next = curve.FindIndex(point => point.X >= displacement * (1 - 1e-9));
        if (next <= 0) return new(displacement, curve[next == 0 ? 0 : ^1].Y);
        Datum a = curve[next - 1], b = curve[next];
        return new(displacement, double.Lerp(a.Y, b.Y, Math.Min(1, (displacement - a.X) / (b.X - a.X))));
    }

    private static Table Oscillator(Sdof sdof) => new("Equivalent bilinear system",
        [new("Γ"), new("m*", "t"), new("k*", "kN/m"), new("F*y", "kN"), new("d*y", "mm"), new("d*u", "mm"), new("T*", "s")],
        [
            new([Number.Fixed(sdof.Gamma, 3), Number.Significant(sdof.Mass), Number.Significant(sdof.Stiffness),
                Number.Significant(sdof.YieldForce), Number.Fixed(1000 * sdof.YieldDisplacement, 2),
                Number.Fixed(1000 * sdof.UltimateDisplacement, 2), Number.Fixed(sdof.Period, 3)]),
        ]);

    private static Table LimitStates(CapacityResult result)
    {
        List<Row> rows = [];
        foreach (var (state, v) in result.LimitStates)
        {
            string years = v.ReturnPeriodCapacity is { } period
                ? (period >= LongestReturnPeriod ? "≥ " : "") + Number.Fixed(period, 0)
                : Number.Absent;
            rows.Add(Outcome.Row(v.Satisfied, state, Number.Fixed(1000 * v.Demand, 2), Number.Fixed(1000 * v.Capacity, 2),
                Number.Fixed(v.QStar, 2), Number.Fixed(v.PgaDemand, 3), Number.Fixed(v.PgaCapacity, 3), years, Number.Ratio(v.Zeta)));
        }
        return new("Limit states (N2 method)",
        [
            Column.Text("Limit state"), new("Demand", "mm"), new("Capacity", "mm"), new("q*"), new("PGA demand", "g"),
            new("PGA capacity", "g"), new("TR capacity", "years"), new("ζE"), Column.Text("Outcome"),
        ], rows);
    }
}
