namespace FemSeismic.Cli.Terminal;

/// <summary>Standard output and standard error.</summary>
/// <param name="Data">Standard output as bytes.</param>
internal sealed record Streams(Stream Data, TextWriter Output, TextWriter Error)
{
    public bool OutputIsTerminal { get; init; }

    public bool ErrorIsTerminal { get; init; }
}
