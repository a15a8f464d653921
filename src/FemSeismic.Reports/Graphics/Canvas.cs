using System.Text;
using FemSeismic.Reports.Document;

namespace FemSeismic.Reports.Graphics;

/// <summary>A position on a canvas; Y runs down.</summary>
internal readonly record struct Pixel(double X, double Y)
{
    public Pixel Shifted(double right, double down) => new(X + right, Y + down);
}

/// <summary>Collects lines and text into an SVG image. A role becomes the element's class.</summary>
internal sealed class Canvas
{
    public const double FontSize = 12;

    private const double LabelSize = 9.5;

    private readonly StringBuilder body = new();

    /// <summary>A generous estimate, since the reader's font is not known.</summary>
    public static double WidthOf(string text) => 0.55 * FontSize * text.Length;

    public void Line(string role, Pen pen, params Pixel[] points) => Lines(role, pen, [points]);

    public void Lines(string role, Pen pen, List<Pixel[]> lines, string fill = "none")
    {
        if (lines.Count == 0) return;
        Put($"<path class=\"{role}\" fill=\"{fill}\" stroke=\"{pen.Colour}\" stroke-width=\"{pen.Width}\" ");
        Put($"stroke-dasharray=\"{pen.Dashes}\" d=\"");
        foreach (var line in lines)
        {
            for (int i = 0; i < line.Length; i++) Put($"{(i == 0 ? "M" : " ")}{line[i].X} {line[i].Y}");
        }
        Put($"\"/>");
    }

    /// <summary>Filled polygons, each over those before it.</summary>
    public void Faces(string role, Pen pen, IEnumerable<(Pixel[] Corners, string Fill)> faces)
    {
        Put($"<g class=\"{role}\" stroke=\"{pen.Colour}\" stroke-width=\"{pen.Width}\">");
        foreach (var (corners, fill) in faces)
        {
            Put($"<path fill=\"{fill}\" d=\"");
            for (int i = 0; i < corners.Length; i++) Put($"{(i == 0 ? "M" : " ")}{corners[i].X} {corners[i].Y}");
            Put($"Z\"/>");
        }
        Put($"</g>");
    }

    public void Dot(string role, string colour, Pixel centre, double radius) =>
        Put($"<circle class=\"{role}\" cx=\"{centre.X}\" cy=\"{centre.Y}\" r=\"{radius}\" fill=\"{colour}\" stroke=\"#fff\"/>");

    /// <param name="at">On the text's middle line.</param>
    /// <param name="anchor">start, middle or end.</param>
    public void Text(string role, string text, Pixel at, string anchor = "start", string colour = Palette.Ink) =>
        Put($"<text class=\"{role}\" x=\"{at.X}\" y=\"{at.Y}\" dy=\".35em\" text-anchor=\"{anchor}\" fill=\"{colour}\">{text}</text>");

    /// <summary>Text that reads upwards.</summary>
    public void UprightText(string role, string text, Pixel centre) => TurnedText(role, text, centre, -90);

    /// <param name="degrees">Clockwise.</param>
    public void TurnedText(string role, string text, Pixel centre, double degrees)
    {
        Put($"<g transform=\"rotate({degrees} {centre.X} {centre.Y})\">");
        Text(role, text, centre, "middle");
        Put($"</g>");
    }

    /// <summary>Small text in the middle of each box, upright in a narrow one. A halo keeps it clear of the lines behind it.</summary>
    public void Labels(string role, string colour, string halo, IEnumerable<(string Text, Box Box)> labels)
    {
        Put($"<g class=\"{role}\" font-size=\"{LabelSize}\" text-anchor=\"middle\" fill=\"{colour}\" ");
        Put($"stroke=\"{halo}\" stroke-width=\"2.5\" paint-order=\"stroke\">");
        foreach (var (text, box) in labels)
        {
            var at = box.At(0.5, 0.5);
            Put($"<text x=\"{at.X}\" y=\"{at.Y}\" dy=\".35em\"");
            if (WidthOf(text) * LabelSize / FontSize > box.Width && box.Height > box.Width)
                Put($" transform=\"rotate(-90 {at.X} {at.Y})\"");
            Put($">{text}</text>");
        }
        Put($"</g>");
    }

    public Figure ToFigure(double width, double height, string caption)
    {
        Markup start = $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img"
            aria-label="{caption}" font-size="{FontSize}" stroke-linejoin="round" stroke-linecap="round">
            """;
        return new(new(start.ToString() + body.ToString() + "</svg>"), caption);
    }

    private void Put(Markup markup) => body.Append(markup.ToString());
}
