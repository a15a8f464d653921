using System.Globalization;

namespace FemSeismic.Reports.Document;

/// <summary>Numbers as the report prints them: a decimal point, no grouping and no negative zero, in any locale.</summary>
internal static class Number
{
    public const string Absent = "–";

    public static string Whole(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>"1 check", "2 checks".</summary>
    public static string Count(int count, string one, string many) => $"{Whole(count)} {(count == 1 ? one : many)}";

    public static string Fixed(double value, int decimals)
    {
        if (double.IsNaN(value)) return "undefined";
        if (double.IsInfinity(value)) return value > 0 ? "∞" : "-∞";
        string text = value.ToString("F" + Whole(decimals), CultureInfo.InvariantCulture);
        return text.AsSpan().ContainsAnyInRange('1', '9') ? text : text.TrimStart('-');
    }

    /// <summary>At least four significant digits, for a value whose size is not known beforehand.</summary>
    public static string Significant(double value)
    {
        double size = Math.Abs(value);
        if (size == 0 || !double.IsFinite(size)) return Fixed(value, 0);
        return size is < 1e-4 or >= 1e9 ? value.ToString("0.000e0", CultureInfo.InvariantCulture) : Fixed(value, DecimalsFor(size));
    }

    /// <summary>A factor or an input, without trailing zeros.</summary>
    public static string Short(double value) => value.ToString("G6", CultureInfo.InvariantCulture);

    /// <summary>The decimals that give four digits to the largest value of a column, and so hide round-off in the others.</summary>
    public static int DecimalsFor(double largest) =>
        largest > 0 && double.IsFinite(largest) ? Math.Clamp(3 - (int)Math.Floor(Math.Log10(largest * (1 + 1e-9))), 0, 7) : 0;

    /// <summary>A ratio that is judged against 1. Rounding never takes it onto 1 from either side.</summary>
    public static string Ratio(double value) => Fixed(value > 1 ? Math.Max(value, 1.001) : value < 1 ? Math.Min(value, 0.999) : value, 3);

    public static string WithUnit(double value, string unit) =>
        unit.Length > 0 ? $"{Significant(value)} {unit}" : double.IsInteger(value) ? Short(value) : Significant(value);
}
