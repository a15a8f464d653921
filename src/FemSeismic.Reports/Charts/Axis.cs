using FemSeismic.Reports.Document;

namespace FemSeismic.Reports.Charts;

/// <summary>A linear scale whose ends and ticks are multiples of 1, 2 or 5 times a power of ten.</summary>
internal sealed class Axis
{
    private readonly double step, first;

    /// <param name="intervals">The most intervals that the data may span.</param>
    public Axis(double least, double greatest, int intervals)
    {
        if (greatest - least <= 1e-12 * Math.Max(1, Math.Abs(greatest))) greatest = least + Math.Max(1, Math.Abs(least));
        step = RoundUp((greatest - least) / intervals);
        first = Math.Floor(least / step + 1e-9);
        Intervals = (int)(Math.Ceiling(greatest / step - 1e-9) - first);
    }

    public int Intervals { get; }

    /// <summary>The least of 1, 2, 5, 10, 20… times a power of ten that reaches a positive value.</summary>
    public static double RoundUp(double value)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(value))), leading = value / power - 1e-9;
        return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
    }

    public string Label(int tick) => Number.Fixed((first + tick) * step, Math.Max(0, -(int)Math.Floor(Math.Log10(step) + 1e-9)));

    /// <summary>0 at the first tick, 1 at the last.</summary>
    public double Share(double value) => (value / step - first) / Intervals;
}
