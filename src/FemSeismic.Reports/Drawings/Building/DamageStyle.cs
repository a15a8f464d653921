using FemSeismic.Reports.Damage;
using FemSeismic.Reports.Graphics;

namespace FemSeismic.Reports.Drawings;

/// <summary>How a panel's state is drawn. Cracks tell the mechanism, and darkness how far it has gone, even in grey print.</summary>
/// <param name="Cracks">Lines as x, y, x, y…, in shares of the panel from its upper left corner.</param>
internal sealed record DamageStyle(string Fill, string Ink, double[][] Cracks)
{
    private const string White = "#fff";

    private static readonly double[][] Cross = [[0, 0, 1, 1], [0, 1, 1, 0]];
    private static readonly double[][] Ends = [[0, 0.1, 1, 0.1], [0, 0.9, 1, 0.9]];

    public static DamageStyle Of(PanelState state) => state switch
    {
        PanelState.Elastic => new("#e2f3de", Palette.Ink, []),
        PanelState.NoStrength => new("#f3ece0", Palette.Ink, [[0, 1, 1, 0]]),
        PanelState.YieldedInFlexure => new("#9fd0f0", Palette.Ink, Ends),
        PanelState.Uplifted => new("#cfa9e3", Palette.Ink, [[0, 1, 0.5, 0.72, 1, 1]]),
        PanelState.YieldedInShear => new("#f8dc5a", Palette.Ink, Cross),
        PanelState.Residual => new("#ee9422", Palette.Ink, [.. Cross, .. Ends]),
        PanelState.FailedInFlexure => new("#005a9c", White, Ends),
        PanelState.FailedInShear => new("#c02f1d", White, Cross),
        _ => new("#1b1b1b", White, [[0.25, 0, 0.25, 1], [0.5, 0, 0.5, 1], [0.75, 0, 0.75, 1]]),
    };

    /// <param name="boxes">Each with whether it is a spandrel, which bends about its vertical ends.</param>
    public void Draw(Canvas canvas, string role, List<(Box Box, bool IsLying)> boxes)
    {
        canvas.Lines(role, new(Palette.Ink, 0.8), boxes.ConvertAll(panel => panel.Box.Outline), Fill);
        List<Pixel[]> cracks = [];
        foreach (var (box, isLying) in boxes)
        {
            foreach (double[] crack in Cracks)
                cracks.Add([.. crack.Chunk(2).Select(p => isLying ? box.At(p[1], p[0]) : box.At(p[0], p[1]))]);
        }
        canvas.Lines("cracks", new(Ink, 0.7), cracks);
    }
}
