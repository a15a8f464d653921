namespace FemSeismic.IO.Results;

/// <summary>Turns users' names into beginnings of file names that are safe, and distinct, on every disk.</summary>
internal static class FileStems
{
    private const int MaxLength = 60;

    /// <summary>A stem for each name. Where two would be the same apart from case, the later gets ~2, ~3 and so on.</summary>
    public static Dictionary<string, string> Of(IReadOnlyList<string> names)
    {
        var stems = new Dictionary<string, string>(StringComparer.Ordinal);
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (string name in names)
        {
            string safe = Safe(name);
            string stem = safe;
            for (int copy = 2; !taken.Add(stem); copy++) stem = FormattableString.Invariant($"{safe}~{copy}");
            stems.Add(name, stem);
        }
        return stems;
    }

    // Only ASCII, since disks differ in how they fold other letters. A leading hyphen would read as an option in a shell.
    private static string Safe(string name)
    {
        char[] safe = name.ToCharArray(0, Math.Min(name.Length, MaxLength));
        for (int i = 0; i < safe.Length; i++)
        {
            if (!char.IsAsciiLetterOrDigit(safe[i]) && safe[i] != '+' && (safe[i] != '-' || i == 0)) safe[i] = '_';
        }
        return safe.Length == 0 ? "_" : new(safe);
    }
}
