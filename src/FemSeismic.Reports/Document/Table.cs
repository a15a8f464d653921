namespace FemSeismic.Reports.Document;

internal sealed record Table(string Caption, IReadOnlyList<Column> Columns, IReadOnlyList<Row> Rows) : Block;

internal sealed record Column(string Title, string Unit = "", bool IsNumeric = true)
{
    public static Column Text(string title) => new(title, IsNumeric: false);
}

internal sealed record Row(IReadOnlyList<string> Cells, Tone Tone = Tone.Plain);
