using FemSeismic.Cli.Terminal;

namespace FemSeismic.Cli.Tests.Terminal;

public class ProgressLineTests
{
    [Fact]
    public void A_file_gets_nothing_in_the_first_second_and_then_a_line_every_ten()
    {
        using var file = new StringWriter { NewLine = "\n" };
        var progress = new ProgressLine(file, isTerminal: false);
        for (int tenths = 0; tenths < 150; tenths += 2)
        {
            progress.Report(new("push", tenths / 160.0));
            progress.Show(TimeSpan.FromMilliseconds(100 * tenths));
        }
        progress.Erase();

        Assert.Equal("Running push 6% (1 s)\nRunning push 68% (11 s)\n", file.ToString());
    }

    [Fact]
    public void A_terminal_gets_one_line_that_is_redrawn_and_erased()
    {
        using var screen = new StringWriter();
        var progress = new ProgressLine(screen, isTerminal: true);
        progress.Report(new("a\n", 0));
        progress.Show(TimeSpan.FromSeconds(1));
        progress.Start("Writing");
        progress.Show(TimeSpan.FromSeconds(2));
        progress.Erase();

        Assert.Equal("\rRunning a\\u000A (1 s)\rWriting (2 s)        \r             \r", screen.ToString());
    }
}
