using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace FemSeismic.Cli.Tests;

/// <summary>What only a real process shows: the locale, the console's encoding, signals, a missing library and a memory limit.</summary>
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

    [Fact]
    public async Task Without_its_library_cholmod_is_exit_2_with_the_way_to_build_it_and_the_default_still_runs()
    {
        string model = scratch.Write("a.yaml", Models.Cantilever);
        string folder = Directory.CreateDirectory(scratch["program"]).FullName;
        foreach (string file in Directory.GetFiles(AppContext.BaseDirectory).Where(file => Path.GetExtension(file) is ".dll" or ".json"))
            File.Copy(file, Path.Join(folder, Path.GetFileName(file)));
        string program = Path.Join(folder, "femseismic.dll");

        using Process refused = Process.Start(Command(program, "run", model, "--solver", "cholmod"))!;
        Outcome outcome = await End(refused);

        Assert.Equal((2, ""), (outcome.Exit, outcome.Output));
        Assert.Contains("cmake -S native -B native/build", outcome.Error.Trim().Split('\n')[^1]);
        Assert.False(Directory.Exists(scratch["a.results"]));
        using Process usual = Process.Start(Command(program, "run", model))!;
        Assert.Equal(0, (await End(usual)).Exit);
    }

    // A cube of 22³ joints, whose factor alone is over the limit.
    [Fact]
    public async Task A_model_too_large_for_the_memory_is_exit_3_with_what_it_needs_and_what_there_is()
    {
        const int Side = 22;
        int[] joints = [.. Enumerable.Range(0, Side * Side * Side)], steps = [1, Side, Side * Side];
        string model = scratch.Write("a.json", JsonSerializer.Serialize(new
        {
            format = 1,
            materials = new { c = new { type = "elastic", E = 30_000, nu = 0.2 } },
            sections = new { s = new { shape = "rectangle", b = 0.3, h = 0.3, material = "c" } },
            nodes = joints.ToDictionary(n => n, n => steps.Select(step => 3 * (n / step % Side))),
            supports = joints.Take(Side * Side).ToDictionary(n => n, _ => "fixed"),
            members = joints.SelectMany(n => steps.Where(step => n / step % Side > 0).Select(step => new[] { n - step, n }))
                .ToDictionary(ends => $"{ends[0]}-{ends[1]}", ends => new { nodes = ends, section = "s" }),
            masses = joints.TakeLast(Side).ToDictionary(n => n, _ => 1),
            analyses = new { modes = new { type = "modal", modes = 1 } },
        }));
        ProcessStartInfo command = Command(typeof(ExitCode).Assembly.Location, "run", model, "--outputs", "summary");
        command.Environment["DOTNET_GCHeapHardLimit"] = "0x10000000";

        using Process process = Process.Start(command)!;
        Outcome outcome = await End(process);

        Assert.Equal(3, outcome.Exit);
        Assert.Matches(@"Factorising 60984 unknowns would need about \d+ MB of memory.* the limit here is 256 MB", outcome.Error);
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);

    private static Process Start(params string[] args) => Process.Start(Command(typeof(ExitCode).Assembly.Location, args))!;

    private static ProcessStartInfo Command(string program, params string[] args)
    {
        string host =
            Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "../../..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");
        return new(Path.GetFullPath(host), [program, .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["LC_ALL"] = "it_IT.ISO-8859-1", ["LANG"] = "it_IT.ISO-8859-1" },
        };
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
