using System.Globalization;

namespace FemSeismic.Cli.Summary;

/// <summary>Numbers rounded for reading. The files keep the full precision.</summary>
internal static class Figures
{
    private const double Huge = 1e9;
    private const double Tiny = 1e-4;

    public static string Fixed(double value, int decimals)
    {
        if (double.IsNaN(value)) return "-";
        if (double.IsInfinity(value)) return value > 0 ? "∞" : "-∞";
        if (Math.Abs(value) >= Huge) return Scientific(value);
        double rounded = Math.Round(value, decimals);
        return (rounded == 0 ? 0 : rounded).ToString(FormattableString.Invariant($"F{decimals}"), CultureInfo.InvariantCulture);
    }

    /// <summary>Four significant digits, or all those before the point.</summary>
    public static string Significant(double value)
    {
        if (value == 0 || !double.IsFinite(value)) return Fixed(value, 0);
        return Math.Abs(value) < Tiny ? Scientific(value) : Fixed(value, Math.Max(0, 3 - (int)Math.Floor(Math.Log10(Math.Abs(value)))));
    }

    /// <summary>A ratio to be compared with 1, which is never rounded onto it: 1.0003 is shown as 1.001.</summary>
    public static string Ratio(double value) => Fixed(value > 1 ? Math.Max(value, 1.001) : value < 1 ? Math.Min(value, 0.999) : value, 3);

    public static string Millimetres(double metres) => Fixed(1000 * metres, 2);

    public static string Percent(double share) => Fixed(100 * share, 1);

    private static string Scientific(double value) => value.ToString("0.000e0", CultureInfo.InvariantCulture);
}
