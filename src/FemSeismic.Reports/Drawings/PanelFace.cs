using FemSeismic.Reports.Graphics;

namespace FemSeismic.Reports.Drawings;

/// <summary>A masonry panel or a shell in a drawing of the frame.</summary>
internal sealed record PanelFace(MovedPoint[] Outline, string Fill)
{
    public const string Pier = "#e9d5b5", Spandrel = "#f8f1e4", Displaced = "#d5e8f5", Damaged = "#f3b48a", Shell = "#e4e8ee";

    /// <summary>Draws the far faces first, so that the near ones hide them.</summary>
    public static void Draw(Canvas canvas, View view, Pen pen, IEnumerable<PanelFace> faces, double scale) =>
        canvas.Faces("panels", pen, faces.OrderBy(face => view.Nearness(face.Centre(scale)))
            .Select(face => (Frame.Trace(view, face.Outline[..^1], scale), face.Fill)));

    private Vector Centre(double scale)
    {
        Vector sum = default;
        foreach (var corner in Outline.AsSpan(1)) sum += corner.Position + scale * corner.Motion;
        return 1.0 / (Outline.Length - 1) * sum;
    }
}
