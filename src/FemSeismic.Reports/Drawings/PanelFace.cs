using FemSeismic.Reports.Graphics;

namespace FemSeismic.Reports.Drawings;

/// <summary>A masonry panel in a drawing of the frame.</summary>
internal sealed record PanelFace(MovedPoint[] Outline, string Fill)
{
    public const string Pier = "#e9d5b5", Spandrel = "#f8f1e4", Displaced = "#d5e8f5", Damaged = "#f3b48a";

    /// <summary>Draws the far panels first, so that the near ones hide them.</summary>
    public static void Draw(Canvas canvas, View view, Pen pen, IEnumerable<PanelFace> faces, double scale) =>
        canvas.Faces("panels", pen, faces.OrderBy(face => view.Nearness(face.Outline[0].Position + face.Outline[2].Position))
            .Select(face => (Frame.Trace(view, face.Outline[..^1], scale), face.Fill)));
}
