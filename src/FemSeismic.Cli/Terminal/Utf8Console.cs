using System.Text;

namespace FemSeismic.Cli.Terminal;

/// <summary>Makes the console UTF-8, whatever the locale or code page, until disposal.</summary>
internal sealed class Utf8Console : IDisposable
{
    // On Windows the code page belongs to the window and outlives the process.
    private readonly Encoding? codePage = OperatingSystem.IsWindows() ? Console.OutputEncoding : null;

    public Utf8Console()
    {
        Use(new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        Streams = new(Console.OpenStandardOutput(), Console.Out, Console.Error)
        {
            OutputIsTerminal = !Console.IsOutputRedirected,
            ErrorIsTerminal = !Console.IsErrorRedirected,
        };
    }

    public Streams Streams { get; }

    public void Dispose()
    {
        if (codePage is not null) Use(codePage);
    }

    private static void Use(Encoding encoding)
    {
        try
        {
            Console.OutputEncoding = encoding;
        }
        catch (IOException)
        {
            // A Windows process without a console has no code page to set.
        }
    }
}
