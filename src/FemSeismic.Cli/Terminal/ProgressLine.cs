using FemSeismic.IO.Results;
using static System.FormattableString;

namespace FemSeismic.Cli.Terminal;

/// <summary>Tells how long work is going: on one line that is redrawn in a terminal, and in occasional plain lines elsewhere.</summary>
internal sealed class ProgressLine(TextWriter writer, bool isTerminal) : IProgress<RunProgress>
{
    // Short enough not to wrap, which would defeat the carriage return.
    private const int MaxNameLength = 40;
    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan BetweenPlainLines = TimeSpan.FromSeconds(10);

    private volatile Stage stage = new("", null);
    private TimeSpan due = Quiet;
    private int drawn;

    public void Start(string work) => stage = new(work, null);

    public void Report(RunProgress value) => stage = new(value.Analysis, value.Fraction);

    /// <summary>Shows the latest news, if any is due.</summary>
    public void Show(TimeSpan elapsed)
    {
        if (elapsed < due) return;
        var (name, fraction) = stage;
        name = PlainText.Of(name);
        string share = fraction > 0 ? Invariant($" {Math.Floor(100 * fraction.Value)}%") : "";
        string work = fraction is null ? name : $"Running {(name.Length > MaxNameLength ? name[..MaxNameLength] + "…" : name)}";
        string line = Invariant($"{work}{share} ({elapsed.TotalSeconds:F0} s)");
        if (isTerminal)
        {
            writer.Write("\r" + line.PadRight(drawn));
            drawn = line.Length;
        }
        else
        {
            writer.WriteLine(line);
            due = elapsed + BetweenPlainLines;
        }
    }

    public void Erase()
    {
        if (drawn > 0) writer.Write($"\r{new string(' ', drawn)}\r");
        drawn = 0;
    }

    private sealed record Stage(string Name, double? Fraction);
}
