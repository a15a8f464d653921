using System.Runtime.InteropServices;
using FemSeismic.Cli.Terminal;
using FemSeismic.IO.Results;

namespace FemSeismic.Cli.Running;

/// <summary>Keeps the stack trace of a bug off the terminal, in a file to send with the bug report.</summary>
internal static class CrashLog
{
    /// <summary>The program's version and what it runs on.</summary>
    public static string Installation =>
        $"{ResultNames.Program} {ResultNames.Version} on {RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}";

    public static void Report(Exception bug, string[] args, TextWriter error)
    {
        error.Say($"error: {ResultNames.Program} stopped on a bug of its own: {bug.GetBaseException().Message}");
        // Not in the results folder, which a failed run leaves as it was.
        string path = Path.Join(Path.GetTempPath(), $"femseismic-crash-{Guid.NewGuid():N}.log");
        try
        {
            File.WriteAllLines(path, [Installation, string.Join(' ', args), bug.ToString()]);
            error.Say($"Please report it, with the model and the details in {path}");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            error.Say($"Please report it, with the model. The details could not be saved: {failure.Message}");
        }
    }
}
