using System.Text;
using System.Text.Json.Nodes;
using FemSeismic.Cli.Commands;

namespace FemSeismic.Cli.Tests;

/// <summary>What a command left on its two streams.</summary>
internal sealed record Outcome(int Exit, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    /// <summary>Runs the command line in this process.</summary>
    public static Outcome Of(params string[] args) => Of(TestContext.Current.CancellationToken, args);

    public static Outcome Of(CancellationToken cancellation, params string[] args)
    {
        using var data = new MemoryStream();
        using var output = new StreamWriter(data) { AutoFlush = true, NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        ExitCode exit = CommandLine.Run(args, new(data, output, error), cancellation);
        return new((int)exit, Encoding.UTF8.GetString(data.ToArray()), error.ToString());
    }
}
