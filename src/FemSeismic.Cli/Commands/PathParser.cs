using System.CommandLine;
using System.CommandLine.Parsing;

namespace FemSeismic.Cli.Commands;

/// <summary>Reads the arguments that name a file or folder.</summary>
internal static class PathParser
{
    public static Argument<string> Model() => new("MODEL") { Description = "The model file, in YAML or JSON.", CustomParser = Parse };

    public static string Parse(ArgumentResult argument)
    {
        string path = argument.Tokens[0].Value;
        if (string.IsNullOrWhiteSpace(path)) argument.AddError("A path is empty. Fix: name a file or folder.");
        // Otherwise a mistyped option would be taken for the model, and the model reported as the mistake.
        else if (path.StartsWith("--", StringComparison.Ordinal)) argument.AddError($"'{path}' is neither an option nor a path.");
        return path;
    }
}
