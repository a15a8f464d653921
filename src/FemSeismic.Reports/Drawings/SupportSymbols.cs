using FemSeismic.Reports.Graphics;

namespace FemSeismic.Reports.Drawings;

internal enum SupportKind
{
    Fixed,
    Pinned,
    Partial,
    Spring,
}

/// <summary>The signs for supports and springs to the ground.</summary>
internal static class SupportSymbols
{
    public static SupportKind KindOf(Freedoms held, int dimension)
    {
        var all = dimension == 2 ? Freedoms.Ux | Freedoms.Uz | Freedoms.Ry : Freedoms.Fixed;
        return (held & all) == all ? SupportKind.Fixed : (held & all) == (all & Freedoms.Pinned) ? SupportKind.Pinned : SupportKind.Partial;
    }

    public static string NameOf(SupportKind kind) => kind switch
    {
        SupportKind.Fixed => "fixed",
        SupportKind.Pinned => "pinned",
        SupportKind.Partial => "other support",
        _ => "spring",
    };

    /// <param name="size">Half the sign's width, in pixels.</param>
    public static void Draw(Canvas canvas, string role, SupportKind kind, List<Pixel> nodes, double size)
    {
        double[] outline = kind switch
        {
            SupportKind.Fixed => [-1, 0, 1, 0, 1, 0.9, -1, 0.9, -1, 0],
            SupportKind.Spring => [0, 0, 0, 0.3, 0.7, 0.5, -0.7, 0.9, 0.7, 1.3, 0, 1.5, 0, 1.8, -1, 1.8, 1, 1.8],
            _ => [0, 0, 1, 1.5, -1, 1.5, 0, 0],
        };
        List<Pixel[]> signs = [];
        foreach (var node in nodes)
        {
            var sign = new Pixel[outline.Length / 2];
            for (int i = 0; i < sign.Length; i++) sign[i] = node.Shifted(size * outline[2 * i], size * outline[2 * i + 1]);
            signs.Add(sign);
        }
        canvas.Lines(role, new(Palette.Grey, 1), signs, kind is SupportKind.Fixed or SupportKind.Pinned ? Palette.Grey : "none");
    }
}
