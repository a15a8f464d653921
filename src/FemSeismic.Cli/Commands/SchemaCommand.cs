using System.CommandLine;
using FemSeismic.Cli.Terminal;
using FemSeismic.IO;

namespace FemSeismic.Cli.Commands;

/// <summary>femseismic schema: the JSON Schema that gives completion in an editor.</summary>
internal sealed class SchemaCommand : Command
{
    public SchemaCommand(Streams streams)
        : base("schema", "Print the JSON Schema of the model file, for completion in an editor.")
    {
        var file = new Option<string>("--out") { Description = "The file to write.", HelpName = "FILE", CustomParser = PathParser.Parse };
        Add(file);
        SetAction(parsed => Execute(parsed.GetValue(file), streams));
    }

    private static void Execute(string? path, Streams streams)
    {
        string schema = ModelSchema.Json().TrimEnd() + "\n";
        if (path is null)
        {
            streams.Output.Write(schema);
            return;
        }
        try
        {
            File.WriteAllText(path, schema);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = $"The file cannot be written. {error.Message}";
            throw new InputException([new(isError: true, default, cause, "choose another with --out.") { File = path }]);
        }
    }
}
