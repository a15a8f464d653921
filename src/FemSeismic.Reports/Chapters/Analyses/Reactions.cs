using FemSeismic.Reports.Document;
using FemSeismic.Results;

namespace FemSeismic.Reports.Chapters;

internal static class Reactions
{
    public static List<Block> Of(string caption, IdTable<Reaction> reactions, int dimension)
    {
        if (reactions.Count == 0) return [];
        double[] Values(Reaction r) => dimension == 2 ? [r.Fx, r.Fz, r.My] : [r.Fx, r.Fy, r.Fz, r.Mx, r.My, r.Mz];
        double largest = 1;
        foreach (var (_, reaction) in reactions)
        {
            foreach (double value in Values(reaction)) largest = Math.Max(largest, Math.Abs(value));
        }
        int decimals = Math.Max(2, Number.DecimalsFor(largest));
        Column[] columns = dimension == 2
            ? [new("Fx", "kN"), new("Fz", "kN"), new("My", "kN·m")]
            : [new("Fx", "kN"), new("Fy", "kN"), new("Fz", "kN"), new("Mx", "kN·m"), new("My", "kN·m"), new("Mz", "kN·m")];
        return Excerpt.Table(caption, [Column.Text("Node"), .. columns], reactions.Count, i =>
        {
            List<string> cells = [reactions[i].Id];
            foreach (double value in Values(reactions[i].Value)) cells.Add(Number.Fixed(value, decimals));
            return new(cells);
        });
    }
}
