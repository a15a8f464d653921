using System.Text.Json.Nodes;

namespace FemSeismic.Benchmarks;

/// <summary>The whole process, from start to exit, on a model whose analysis "modes" has known periods.</summary>
/// <param name="modelIn">Gives the model's path; it may write the model in the folder that it is given.</param>
/// <param name="periods">The longest ones, in s; none if no reference is known, and the figures then say so.</param>
/// <param name="tolerance">In s.</param>
internal sealed class ModalJob(Func<string, string> modelIn, double[] periods, double tolerance, int runs = 9) : IBenchmark
{
    public string Run(string scratch)
    {
        var command = new CommandRun(modelIn(scratch), Path.Combine(scratch, "results"), "--outputs", "summary");
        long peak = command.PeakMemory();
        var timing = Timing.Of(command.Run, runs);

        JsonNode found = command.Summary["analyses"]!["modes"]!["periods"]!;
        foreach (var (mode, expected) in periods.Index())
        {
            double period = (double)found[mode]!;
            if (!(Math.Abs(period - expected) <= tolerance))
                throw new InvalidDataException($"Mode {mode + 1} has a period of {period:F5} s, and should have {expected} s.");
        }
        return $"{timing}, peak {peak / (1 << 20)} MB"
            + (periods.Length > 0 ? "" : $", first period {(double)found[0]!:F4} s (not verified)");
    }
}
