using FemSeismic.Cli.Terminal;
using FemSeismic.IO.Results;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace FemSeismic.Cli.Summary;

/// <summary>How a piece of text stands out. Colour only repeats what the words say.</summary>
internal enum Tone
{
    Plain,
    Strong,
    Good,
    Caution,
    Bad,
}

/// <summary>A row of a table.</summary>
internal sealed record Row(params string[] Cells)
{
    public Tone Tone { get; init; }
}

/// <summary>Lays out headings, lines and tables. Nothing is parsed as markup, so a user's text stays text.</summary>
internal sealed class Page
{
    private const int MaxWidth = 100;
    private const int MinWidth = 60;
    private const int Indent = 2;
    private const int Gutter = 2;

    private readonly IAnsiConsole console;

    public Page(Streams streams)
    {
        bool isTerminal = streams.OutputIsTerminal;
        console = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(streams.Output),
            Ansi = isTerminal ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = isTerminal ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Interactive = InteractionSupport.No,
            // They would turn colour on in a redirected file on a build server.
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        console.Profile.Width = isTerminal ? Math.Clamp(console.Profile.Width, MinWidth, MaxWidth) : MaxWidth;
    }

    /// <summary>A line at the margin.</summary>
    public void Title(string text, Tone tone = Tone.Strong) => Write(TextOf(text, tone), 0);

    /// <summary>A blank line, then a line at the margin.</summary>
    public void Heading(string text, Tone tone = Tone.Strong)
    {
        Gap();
        Title(text, tone);
    }

    public void Gap() => console.WriteLine();

    public void Line(string text, Tone tone = Tone.Plain) => Write(TextOf(text, tone), Indent);

    /// <summary>An item of a list, whose further lines hang under its first word.</summary>
    public void Item(string text) => console.Write(new Indented(TextOf(text, Tone.Plain), new string(' ', Indent) + "- "));

    /// <param name="textColumns">How many leading columns hold words, aligned left. The others hold numbers, and never wrap.</param>
    public void Table(int textColumns, string[] header, IEnumerable<Row> rows)
    {
        var grid = new Grid();
        for (int i = 0; i < header.Length; i++)
        {
            grid.AddColumn(new GridColumn
            {
                Alignment = i < textColumns ? Justify.Left : Justify.Right,
                NoWrap = i >= textColumns,
                Padding = new(0, 0, i < header.Length - 1 ? Gutter : 0, 0),
            });
        }
        grid.AddRow([.. header.Select(IRenderable (title) => new Text(title, new Style(decoration: Decoration.Dim)))]);
        foreach (var row in rows) grid.AddRow([.. header.Select(IRenderable (_, i) => TextOf(row.Cells[i], row.Tone))]);
        Write(grid, Indent);
    }

    private static Text TextOf(string text, Tone tone) => new(PlainText.Of(text), tone switch
    {
        Tone.Strong => new Style(decoration: Decoration.Bold),
        Tone.Good => new Style(Color.Green, decoration: Decoration.Bold),
        Tone.Caution => new Style(Color.Olive, decoration: Decoration.Bold),
        Tone.Bad => new Style(Color.Red, decoration: Decoration.Bold),
        _ => Style.Plain,
    });

    private void Write(IRenderable block, int indent) => console.Write(new Indented(block, new string(' ', indent)));
}
