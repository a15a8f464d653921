using System.Text;

namespace FemSeismic.IO.Curves;

/// <summary>A row of a CSV file that is not blank, with its cells trimmed.</summary>
internal sealed record CsvRow(int Line, string[] Cells)
{
    public int Filled => Cells.Count(cell => cell.Length > 0);

    public bool IsData => !IsComment && Cells.Count(CsvNumbers.IsNumber) >= 2;

    /// <summary>Starts with #, but not with one of a spreadsheet's errors, such as #N/A or ####.</summary>
    public bool IsComment => Cells[0] is "#" or ['#', ' ', ..];

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>Splits a text at the separator that its first line declares, else at the one that gives most rows of numbers.</summary>
    public static (char Separator, List<CsvRow> Rows) Split(string text)
    {
        ReadOnlySpan<char> first = text.AsSpan().TrimStart('"');
        if (first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && first.Length > 4)
            return (first[4], Split(text, first[4]).FindAll(row => row.Line > 1));

        (char Separator, List<CsvRow> Rows) best = default;
        int most = -1;
        // The comma is last because it may be a decimal mark.
        foreach (char separator in ";\t| ,")
        {
            List<CsvRow> rows = Split(text, separator);
            // Text between the numbers may be the wrong separator's doing, as in 0,5;100,2, so such rows count for less.
            int score = rows.Where(row => row.IsData)
                .Sum(row => row.Cells.All(cell => cell.Length == 0 || CsvNumbers.IsNumber(cell)) ? 2 : 1);
            if (score > most) (best, most) = ((separator, rows), score);
        }
        return best;
    }

    // Not Sep: it lets a quotation mark open anywhere in a cell, so a title such as 'Frame 12" deep' would swallow the rows below it.
    private static List<CsvRow> Split(string text, char separator)
    {
        List<CsvRow> rows = [];
        List<string> cells = [];
        var cell = new StringBuilder();
        int line = 1, start = 1;
        bool quoted = false;
        for (int i = 0; i <= text.Length; i++)
        {
            char c = i < text.Length ? text[i] : '\n';
            if (c == '\n') line++;
            if (quoted && i < text.Length)
            {
                if (c != '"') cell.Append(c == '\n' ? ' ' : c);
                else if (i + 1 < text.Length && text[i + 1] == '"') cell.Append(text[i++]);
                else quoted = false;
            }
            else if (c == '"' && string.IsNullOrWhiteSpace(cell.ToString()))
            {
                quoted = true;
            }
            else if (c != separator && c != '\n')
            {
                cell.Append(c);
            }
            else
            {
                AddCell(cells, cell.ToString().Trim(), separator);
                cell.Clear();
                if (c != '\n') continue;
                if (cells.Exists(value => value.Length > 0)) rows.Add(new(start, [.. cells]));
                cells.Clear();
                start = line;
            }
        }
        return rows;
    }

    // Between aligned columns a run of spaces is one separator, and "d [cm]" is one cell.
    private static void AddCell(List<string> cells, string cell, char separator)
    {
        if (separator != ' ') cells.Add(cell);
        else if (cell is ['[' or '(', ..] && cells is [.., [.., not (']' or ')')]]) cells[^1] += $" {cell}";
        else if (cell.Length > 0) cells.Add(cell);
    }
}
