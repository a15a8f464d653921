namespace FemSeismic.Cli.Summary;

/// <summary>Lists of ids, cut short.</summary>
internal static class Names
{
    public static string Some(IReadOnlyList<string> names, int most = 4) =>
        string.Join(", ", names.Take(most)) + (names.Count > most ? $" and {Figures.Fixed(names.Count - most, 0)} more" : "");
}
