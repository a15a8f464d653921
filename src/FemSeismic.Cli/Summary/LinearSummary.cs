using FemSeismic.Cli.Terminal;
using FemSeismic.Results;
using static FemSeismic.Cli.Summary.Figures;

namespace FemSeismic.Cli.Summary;

/// <summary>The headline figures of static, buckling and modal analyses.</summary>
internal static class LinearSummary
{
    private const int ModesShown = 6;

    public static void Write(Page page, StaticResult statics)
    {
        ByDirection sum = statics.Response.ReactionSum;
        page.Line($"Sum of reactions: Fx = {Fixed(sum.X, 2)} kN, Fy = {Fixed(sum.Y, 2)} kN, Fz = {Fixed(sum.Z, 2)} kN");
        WriteLargestDisplacement(page, statics.Response);
    }

    public static void Write(Page page, CombinationsResult envelope)
    {
        string range = $"{Fixed(envelope.Min.ReactionSum.Z, 2)} to {Fixed(envelope.Max.ReactionSum.Z, 2)} kN";
        page.Line($"Envelope of {Messages.Count(envelope.Combinations.Count, "combination")}; sum of vertical reactions {range}");
        WriteLargestDisplacement(page, envelope.Min, envelope.Max);
    }

    public static void Write(Page page, BucklingResult buckling)
    {
        string factors = string.Join(", ", buckling.Factors.Take(ModesShown).Select(Significant));
        string more = buckling.Factors.Count > ModesShown ? ", …" : "";
        if (buckling.Factors.Count == 0) page.Line("No positive load factor was found.");
        else page.Line($"Critical load factors: {factors}{more}", buckling.Factors[0] <= 1 ? Tone.Bad : Tone.Plain);
    }

    public static void Write(Page page, ModalResult modal)
    {
        List<(string Name, Func<Mode, double> Ratio)> axes = [];
        if (modal.TotalMass.X > 0) axes.Add(("X", mode => mode.MassRatio.X));
        if (modal.TotalMass.Y > 0) axes.Add(("Y", mode => mode.MassRatio.Y));
        if (modal.TotalMass.Z > 0) axes.Add(("Z", mode => mode.MassRatio.Z));

        List<Row> rows = [.. modal.Modes.Take(ModesShown).Select((mode, i) =>
            new Row([Fixed(i + 1, 0), Period(mode.Period), .. axes.Select(axis => Percent(axis.Ratio(mode)))]))];
        rows.Add(new([$"sum of {Fixed(modal.Modes.Count, 0)}", "", .. axes.Select(axis => Percent(modal.Modes.Sum(axis.Ratio)))]));
        page.Table(1, ["mode", "T [s]", .. axes.Select(axis => $"mass {axis.Name} [%]")], rows);
    }

    private static string Period(double seconds) => seconds < 0.01 ? Significant(seconds) : Fixed(seconds, 3);

    private static void WriteLargestDisplacement(Page page, params Response[] responses)
    {
        (string? at, string along, double largest) = (null, "", 0);
        foreach (var response in responses)
        {
            foreach (var (node, u) in response.Displacements)
            {
                if (Math.Abs(u.Ux) > Math.Abs(largest)) (at, along, largest) = (node, "ux", u.Ux);
                if (Math.Abs(u.Uy) > Math.Abs(largest)) (at, along, largest) = (node, "uy", u.Uy);
                if (Math.Abs(u.Uz) > Math.Abs(largest)) (at, along, largest) = (node, "uz", u.Uz);
            }
        }
        if (at is not null) page.Line($"Largest nodal displacement: {along} = {Significant(1000 * largest)} mm at node {at}");
    }
}
