using FemSeismic.Reports.Charts;
using FemSeismic.Reports.Document;
using FemSeismic.Reports.Graphics;
using FemSeismic.Results;

namespace FemSeismic.Reports.Chapters;

/// <summary>The storeys' forces, shears, drifts and θ in a linear seismic analysis.</summary>
internal static class StoreyBlocks
{
    public static List<Block> Of(SeismicResult result, IReadOnlyList<Storey> storeys)
    {
        Chart shears = new("Shear [kN]", "Z [m]"), drifts = new("Drift / h [‰]", "Z [m]"), thetas = new("θ", "Z [m]");
        List<Block> blocks = [];
        foreach (var (direction, along) in result.Directions)
        {
            if (along.Storeys.Count == 0) continue;
            blocks.AddRange(TableOf(direction, along.Storeys));
            var pen = direction == "X" ? new Pen(Palette.Blue, 1.8) : new Pen(Palette.Red, 1.8).Dashed;
            shears.Curve($"along {direction}", pen, Steps(storeys, i => along.Storeys[i].Shear));
            drifts.Curve($"along {direction}", pen, Steps(storeys, i => 1000 * along.Storeys[i].MaxDriftRatio));
            thetas.Curve($"along {direction}", pen, Steps(storeys, i => along.Storeys[i].Theta));
        }
        if (blocks.Count == 0) return blocks;
        blocks.Add(new Note("Displacements and drifts are before μd; θ includes it (§7.3.1). Displacement and drift are at the centre of " +
            "mass; the largest drift is that of any column line, with accidental torsion and the 30% rule where they apply. " +
            "For a column on a raised footing, h is its own height." +
            (result.Modes is null ? "" : " Each value is combined from its own modal values, so the forces do not add up to the shears.")));
        if (storeys.Count == 1) return blocks;
        Figure[] profiles = [shears.Narrow("Storey shear"), drifts.Narrow("Largest drift, before μd"), thetas.Narrow("Second-order index")];
        return [.. blocks, new Gallery(profiles)];
    }

    private static List<Block> TableOf(string direction, IReadOnlyList<StoreyResponse> responses) =>
        Excerpt.Table($"Storeys, earthquake along {direction}",
        [
            Column.Text("Storey"), new("Force", "kN"), new("Shear", "kN"), new("Displacement", "mm"), new("Drift", "mm"),
            new("Largest drift", "mm"), new("Largest drift / h", "‰"), new("θ"),
        ], responses.Count, i =>
        {
            var storey = responses[i];
            int decimals = Math.Max(1, Number.DecimalsFor(responses[0].Shear));
            return new([Number.Whole(i + 1), Number.Fixed(storey.Force, decimals), Number.Fixed(storey.Shear, decimals),
                Number.Fixed(1000 * storey.Displacement, 2), Number.Fixed(1000 * storey.Drift, 2), Number.Fixed(1000 * storey.MaxDrift, 2),
                Number.Fixed(1000 * storey.MaxDriftRatio, 2), Number.Fixed(storey.Theta, 3)]);
        });

    private static List<Datum> Steps(IReadOnlyList<Storey> storeys, Func<int, double> valueOf)
    {
        List<Datum> points = [];
        for (int i = 0; i < storeys.Count; i++)
        {
            points.Add(new(valueOf(i), storeys[i].Z - storeys[i].Height));
            points.Add(new(valueOf(i), storeys[i].Z));
        }
        return points;
    }
}
