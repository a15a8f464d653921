using System.Globalization;

namespace FemSeismic.Engine.Sections;

/// <summary>A steel product's name taken apart: "HE 260 B" is the family HEB and the size 260.</summary>
/// <param name="Sizes">In mm, all greater than zero.</param>
internal sealed record Designation(string Family, double[] Sizes)
{
    public static Designation? Parse(string text)
    {
        const string Separators = " \t\u00a0-_";
        var name = text.ToUpperInvariant().Replace('×', 'X').Replace('*', 'X').Replace(',', '.').AsSpan().Trim();
        int first = name.IndexOfAnyInRange('0', '9'), last = name.LastIndexOfAnyInRange('0', '9');
        if (first < 0) return null;

        string family = name[..first].Trim(Separators).ToString().Replace(' ', '-').Replace("HE-", "HE", StringComparison.Ordinal);
        var series = name[(last + 1)..].TrimStart(Separators);
        if (!series.IsEmpty && family != "HE") return null;

        string[] parts = name[first..(last + 1)].ToString().Split('X', StringSplitOptions.TrimEntries);
        var sizes = new double[parts.Length];
        for (int i = 0; i < sizes.Length; i++)
        {
            bool number = double.TryParse(parts[i], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out sizes[i]);
            if (!(number && sizes[i] > 0 && double.IsFinite(sizes[i]))) return null;
        }
        return new(family + series.ToString(), sizes);
    }
}
