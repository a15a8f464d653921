using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace FemSeismic.Benchmarks;

/// <summary>The shell block's modes by CalculiX, whose command is ccx, on every processor.</summary>
internal sealed class CalculixJob(int scale) : IBenchmark
{
    private const string Job = "shell-modal";

    // Relative, and wide enough for another element: CalculiX turns each shell into a brick.
    private const double Tolerance = 0.01;

    public string Run(string scratch)
    {
        File.WriteAllLines(Path.Combine(scratch, $"{Job}.inp"), Deck(new(scale)));
        Timing timing;
        try
        {
            timing = Timing.Of(() => Solve(scratch), runs: 1);
        }
        catch (Win32Exception)
        {
            return "not run: there is no ccx on the path (Debian: calculix-ccx)";
        }

        double[] periods = Periods(Path.Combine(scratch, $"{Job}.dat"));
        string longest = string.Join(", ", periods.Take(3).Select(period => $"{period:F4}"));
        bool agree = scale > 1 || periods.Zip(ShellBlock.Periods).All(pair => Math.Abs(pair.First / pair.Second - 1) <= Tolerance);
        if (periods.Length != ShellBlock.Modes || !agree)
            throw new InvalidDataException($"CalculiX found {periods.Length} modes, with periods of {longest} s.");
        return $"{timing}, periods {longest} s";
    }

    // In kN, m and t.
    private static IEnumerable<string> Deck(ShellBlock block) =>
    [
        "*NODE",
        .. block.Nodes.Select((node, i) => $"{i + 1}, {string.Join(", ", node)}"),
        "*ELEMENT, TYPE=S4, ELSET=SHELLS",
        .. block.Shells.Select((shell, i) => $"{i + 1}, {string.Join(", ", shell)}"),
        "*ELEMENT, TYPE=MASS, ELSET=MASSES",
        .. block.Free.Select(node => $"{block.Shells.Count + node}, {node}"),
        "*MATERIAL, NAME=CONCRETE", "*ELASTIC", $"{1000 * ShellBlock.Modulus}, {ShellBlock.Poisson}",
        // CalculiX insists on a density.
        "*DENSITY", "1e-9",
        "*SHELL SECTION, ELSET=SHELLS, MATERIAL=CONCRETE", $"{ShellBlock.Thickness}",
        "*MASS, ELSET=MASSES", $"{ShellBlock.NodalMass}",
        "*BOUNDARY",
        .. block.Base.Select(node => $"{node}, 1, 6"),
        "*STEP", "*FREQUENCY", $"{ShellBlock.Modes}", "*END STEP",
    ];

    private static void Solve(string folder)
    {
        using Process process = Process.Start(new ProcessStartInfo("ccx", [Job])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            Environment = { ["OMP_NUM_THREADS"] = $"{Environment.ProcessorCount}" },
        })!;
        string messages = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0) throw new InvalidDataException($"CalculiX ended with exit code {process.ExitCode}.\n{messages}");
    }

    // The first table's rows are: mode, eigenvalue, rad/s, Hz, imaginary part.
    private static double[] Periods(string output) =>
    [
        .. from line in File.ReadLines(output).TakeWhile(line => !line.Contains("P A R T I C I P A T I O N", StringComparison.Ordinal))
           let cells = line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
           where cells.Length == 5 && int.TryParse(cells[0], out _)
           select 1 / double.Parse(cells[3], CultureInfo.InvariantCulture),
    ];
}
