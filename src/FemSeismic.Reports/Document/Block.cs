namespace FemSeismic.Reports.Document;

/// <summary>A piece of a chapter.</summary>
internal abstract record Block;

internal sealed record Heading(string Text) : Block;

internal sealed record Paragraph(string Text) : Block;

/// <summary>Small print on the block above it.</summary>
internal sealed record Note(string Text) : Block;

/// <summary>A statement that must not be missed.</summary>
internal sealed record Banner(Tone Tone, string Headline, string Text) : Block;

internal sealed record Bullets(IReadOnlyList<string> Items) : Block;

internal sealed record Facts(IReadOnlyList<Fact> Items) : Block;

internal sealed record Fact(string Name, string Value);

/// <summary>Checks, one a line, each of which opens to its working.</summary>
internal sealed record CheckList(IReadOnlyList<Column> Columns, IReadOnlyList<WorkedCheck> Items) : Block;

/// <param name="IsOpen">Whether the working shows, and prints, without being asked for.</param>
internal sealed record WorkedCheck(Row Line, string Clause, string Formula, IReadOnlyList<Fact> Steps, bool IsOpen);

/// <summary>Colours a statement whose words already say the same.</summary>
internal enum Tone
{
    Plain,
    Good,
    Caution,
    Bad,
}
