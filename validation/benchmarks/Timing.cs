using System.Diagnostics;

namespace FemSeismic.Benchmarks;

/// <summary>The wall times of repeated runs, in s.</summary>
internal sealed record Timing(double Median, double Least, double Greatest, int Runs)
{
    /// <param name="runs">Odd, so that the median is one of them.</param>
    /// <param name="before">Precedes each run, and is not timed.</param>
    public static Timing Of(Action work, int runs, Action? before = null)
    {
        double[] seconds = new double[runs];
        for (int i = 0; i < runs; i++)
        {
            before?.Invoke();
            long start = Stopwatch.GetTimestamp();
            work();
            seconds[i] = Stopwatch.GetElapsedTime(start).TotalSeconds;
        }
        Array.Sort(seconds);
        return new(seconds[runs / 2], seconds[0], seconds[^1], runs);
    }

    public override string ToString() =>
        Runs == 1 ? $"{Median:F3} s (one run)" : $"{Median:F3} s (median of {Runs}, {Least:F3} to {Greatest:F3})";
}
