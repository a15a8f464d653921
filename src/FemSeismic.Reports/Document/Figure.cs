namespace FemSeismic.Reports.Document;

internal sealed record Figure(Picture Picture, string Caption) : Block;

/// <summary>Small figures, three abreast.</summary>
internal sealed record Gallery(IReadOnlyList<Figure> Figures) : Block;

/// <summary>Drawings to scale, as many abreast as fit at their own sizes.</summary>
internal sealed record Sheets(IReadOnlyList<Figure> Figures) : Block;

/// <param name="Svg">A whole image that needs no style sheet, its text already encoded.</param>
internal sealed record Picture(string Svg);
