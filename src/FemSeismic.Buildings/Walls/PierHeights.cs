namespace FemSeismic.Buildings;

/// <summary>The height over which a pier deforms; the rest of its storey is rigid.</summary>
internal static class PierHeights
{
    private static readonly double SteepestSlope = Math.Tan(Math.PI / 6);

    /// <param name="whole">The pier over its storey's height.</param>
    /// <param name="left">The opening beside it; null at the wall's end.</param>
    public static Patch Deformable(Patch whole, Patch? left, Patch? right, PierRule rule) =>
        left is null && right is null ? whole : rule == PierRule.Dolce ? Dolce(whole, left, right) : Lagomarsino(whole, left, right);

    // Dolce (1991): Heff = h′ + D·(H − h′)/(3·h′), where h′ lies between the lines that join the openings' corners, at 30° at most.
    private static Patch Dolce(Patch whole, Patch? left, Patch? right)
    {
        double rise = SteepestSlope * whole.Width / 2;
        double Reach(double? a, double? b) =>
            a is { } one && b is { } other ? Math.Min((one + other) / 2, Math.Min(one, other) + rise) : (a ?? b ?? 0) + rise;
        double top = Math.Min(whole.Top, Reach(left?.Top, right?.Top));
        double bottom = Math.Max(whole.Bottom, -Reach(-left?.Bottom, -right?.Bottom));

        // Openings that pass each other leave no h′, and the pier deforms all the way.
        double share = top > bottom ? Math.Min(1, whole.Width / (3 * (top - bottom))) : 1;
        return whole with { Bottom = double.Lerp(bottom, whole.Bottom, share), Top = double.Lerp(top, whole.Top, share) };
    }

    // Lagomarsino, Penna, Galasco and Cattari (2013): the mean of what lies on its two sides, a wall's end being a storey tall.
    private static Patch Lagomarsino(Patch whole, Patch? left, Patch? right) => whole with
    {
        Bottom = ((left ?? whole).Bottom + (right ?? whole).Bottom) / 2,
        Top = ((left ?? whole).Top + (right ?? whole).Top) / 2,
    };
}
