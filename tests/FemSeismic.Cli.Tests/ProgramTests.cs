using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace FemSeismic.Cli.Tests;

/// <summary>What only a real process shows: the locale, the console's encoding and signals.</summary>
public sealed class ProgramTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task An_Italian_locale_changes_nothing_and_the_output_is_UTF8()
    {
        string model = scratch.Write("a.yaml", Models.Cantilever + "title: Città ζE");
        var here = Outcome.Of("run", model);
        string[] tables = scratch.Snapshot("a.results/tables");

        using Process process = Start("run", model);
        Outcome italian = await End(process);

        Assert.Equal((0, here.Output), (italian.Exit, italian.Output));
        Assert.StartsWith("Città ζE", italian.Output);
        Assert.Equal(tables, scratch.Snapshot("a.results/tables"));
    }

    [Fact]
    public async Task The_version_is_that_of_the_summary()
    {
        using Process process = Start("--version");
        var summary = Outcome.Of("run", scratch.Write("a.yaml", Models.Cantilever), "--json").Json;

        Assert.Equal(new(0, $"{summary["version"]}\n", ""), await End(process));
    }

    [Fact]
    public async Task A_signal_during_the_analysis_is_exit_130_and_leaves_earlier_results_whole()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows cannot send a signal to one process alone.");
        Outcome.Of("run", scratch.Write("a.yaml", Models.Cantilever));
        string[] before = scratch.Snapshot("a.results");
        string many = string.Concat(Enumerable.Range(0, 5000).Select(i => $"  again{i}: {{type: static, loads: {{push: 1}}}}\n"));

        using Process process = Start("run", scratch.Write("a.yaml", Models.Cantilever + many));
        while (!process.HasExited && !Directory.Exists(scratch["a.results/.femseismic-staging"]))
            await Task.Delay(5, TestContext.Current.CancellationToken);
        const int Terminate = 15;
        Assert.Equal(0, Kill(process.Id, Terminate));
        Outcome outcome = await End(process);

        Assert.Equal((130, ""), (outcome.Exit, outcome.Output));
        Assert.Equal(before, scratch.Snapshot("a.results"));
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);

    private static Process Start(params string[] args)
    {
        string host =
            Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "../../..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");
        return Process.Start(new ProcessStartInfo(Path.GetFullPath(host), [typeof(ExitCode).Assembly.Location, .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["LC_ALL"] = "it_IT.ISO-8859-1", ["LANG"] = "it_IT.ISO-8859-1" },
        })!;
    }

    private static async Task<Outcome> End(Process process)
    {
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        string[] texts = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(cancellation), process.StandardError.ReadToEndAsync(cancellation));
        await process.WaitForExitAsync(cancellation);
        return new(process.ExitCode, texts[0].ReplaceLineEndings("\n"), texts[1]);
    }
}
