using FemSeismic.Reports.Charts;
using FemSeismic.Reports.Document;
using FemSeismic.Reports.Graphics;

namespace FemSeismic.Reports.Drawings;

/// <summary>A canvas for a flat drawing to scale, with an axis in metres along its left side and its foot.</summary>
internal sealed class Sheet
{
    private const double LeftMargin = 46, RightMargin = 8, TopMargin = 8, FootMargin = 40, TickSpacing = 34;

    private readonly double left, top, clearance;

    /// <param name="box">What must fit, in m.</param>
    /// <param name="clearance">Between that and the axes, and as much on the other sides, in pixels.</param>
    public Sheet((double Left, double Bottom, double Right, double Top) box, double pixelsPerMetre, double clearance,
        string across, string up)
    {
        (left, top, this.clearance, PixelsPerMetre) = (box.Left, box.Top, clearance, pixelsPerMetre);
        Pixel corner = At(box.Left, box.Bottom).Shifted(-clearance, clearance), far = At(box.Right, box.Top).Shifted(clearance, -clearance);
        (Width, Height) = (Math.Ceiling(far.X + RightMargin), Math.Ceiling(corner.Y + FootMargin));

        List<Pixel[]> lines = [[new(corner.X, far.Y), corner, new(far.X, corner.Y)]];
        foreach (double x in Ticks(box.Left, box.Right))
        {
            var at = corner with { X = At(x, 0).X };
            lines.Add([at, at.Shifted(0, 4)]);
            Canvas.Text("x-tick", Label(x), at.Shifted(0, 13), "middle", Palette.Grey);
        }
        foreach (double y in Ticks(box.Bottom, box.Top))
        {
            var at = corner with { Y = At(0, y).Y };
            lines.Add([at, at.Shifted(-4, 0)]);
            Canvas.Text("y-tick", Label(y), at.Shifted(-7, 0), "end", Palette.Grey);
        }
        Canvas.Lines("axes", new(Palette.Grey, 1), lines);
        Canvas.Text("x-title", $"{across} [m]", new((corner.X + far.X) / 2, corner.Y + 29), "middle");
        Canvas.UprightText("y-title", $"{up} [m]", new(9, (corner.Y + far.Y) / 2));
    }

    public Canvas Canvas { get; } = new();

    public double PixelsPerMetre { get; }

    public double Width { get; }

    public double Height { get; }

    public Pixel At(double x, double y) =>
        new(LeftMargin + clearance + (x - left) * PixelsPerMetre, TopMargin + clearance + (top - y) * PixelsPerMetre);

    private static string Label(double metres) => Number.Fixed(metres, double.IsInteger(metres) ? 0 : 1);

    private IEnumerable<double> Ticks(double least, double greatest)
    {
        double longest = Math.Max(Canvas.WidthOf(Number.Fixed(least, 0)), Canvas.WidthOf(Number.Fixed(greatest, 0)));
        double step = Axis.RoundUp(Math.Max(TickSpacing, longest + 10) / PixelsPerMetre);
        for (double tick = Math.Ceiling(least / step - 1e-9); tick * step <= greatest + 1e-9; tick++) yield return tick * step;
    }
}
