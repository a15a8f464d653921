using System.CommandLine;
using FemSeismic.Cli.Running;
using FemSeismic.Cli.Summary;
using FemSeismic.Cli.Terminal;
using FemSeismic.IO;

namespace FemSeismic.Cli.Commands;

/// <summary>femseismic check: finds errors and likely slips without solving.</summary>
internal sealed class CheckCommand : Command
{
    public CheckCommand(Streams streams, CancellationToken cancellation)
        : base("check", "Find the errors and likely slips in a model, without solving it.")
    {
        Argument<string> model = PathParser.Model();
        Add(model);
        SetAction(parsed => (int)Execute(parsed.GetRequiredValue(model), streams, cancellation));
    }

    private static ExitCode Execute(string path, Streams streams, CancellationToken cancellation)
    {
        var foreground = new Foreground(streams, cancellation);
        ModelFile model = foreground.Compute("Reading the model", () => ModelFile.Read(path));
        IReadOnlyList<Diagnostic> found = foreground.Compute("Checking the model", model.Check);
        streams.Error.Report(found);
        if (found.Any(diagnostic => diagnostic.IsError)) return ExitCode.WrongInput;

        string warnings = found.Count == 0 ? "no warnings" : Messages.Count(found.Count, "warning");
        streams.Output.Say($"{path}: no input errors, {warnings} ({ModelLine.Of(model.Project)}).");
        return ExitCode.Success;
    }
}
