using FemSeismic.Cli.Terminal;
using FemSeismic.Results;
using static FemSeismic.Cli.Summary.Figures;

namespace FemSeismic.Cli.Summary;

/// <summary>The periods, shears and drifts of a lateral force or response spectrum analysis.</summary>
internal static class SeismicSummary
{
    private const int StoreysShown = 12;

    public static void Write(Page page, SeismicResult seismic)
    {
        foreach (var (axis, d) in seismic.Directions)
        {
            string lambda = d.Lambda is { } factor ? $", λ = {Fixed(factor, 2)}" : "";
            string force = axis == "Z" ? "vertical force" : "base shear";
            page.Line($"{axis}: {force} {Fixed(d.BaseShear, 1)} kN; " +
                $"T = {Fixed(d.Period, 3)} s, Sd = {Fixed(d.Sd, 3)} g{lambda}, μd = {Fixed(d.MuD, 2)}");
            if (d.Periods is { } p)
            {
                page.Line($"Modal period {Fixed(p.Modal, 3)} s; " +
                    $"code estimates C1·H^(3/4) = {Fixed(p.Height, 3)} s, 2√d = {Fixed(p.Displacement, 3)} s");
            }
            if (seismic.Modes?.Modes is { } modes)
            {
                double share = modes.Sum(mode => axis switch { "X" => mode.MassRatio.X, "Y" => mode.MassRatio.Y, _ => mode.MassRatio.Z });
                page.Line($"CQC of {Messages.Count(modes.Count, "mode")}, with {Percent(share)}% of the mass");
            }
            if (d.Storeys.Count > 0) WriteStoreys(page, d.Storeys, d.MuD);
        }
    }

    private static void WriteStoreys(Page page, IReadOnlyList<StoreyResponse> storeys, double muD)
    {
        int[] all = [.. Enumerable.Range(0, storeys.Count)];
        int[] shown = all.Length <= StoreysShown ? all
            : [.. new[] { 0, all.MaxBy(i => storeys[i].MaxDrift), all.MaxBy(i => storeys[i].Theta), all[^1] }.Distinct()];
        string[] header = ["storey", "force [kN]", "shear [kN]", "drift [mm]", "μd × max drift [mm]", "θ"];
        page.Table(1, header, shown.OrderDescending().Select(i =>
        {
            StoreyResponse s = storeys[i];
            return new Row(Fixed(i + 1, 0), Fixed(s.Force, 1), Fixed(s.Shear, 1), Millimetres(s.Drift),
                Millimetres(muD * s.MaxDrift), Fixed(s.Theta, 3));
        }));
        if (shown.Length < all.Length)
            page.Line($"Of {Messages.Count(all.Length, "storey")}: the top, the first, and those with the largest drift and θ.");
    }
}
