using static System.FormattableString;

namespace FemSeismic.Preparation;

/// <summary>Refuses sizes in plan that no building has, which is how coordinates in cm or mm show.</summary>
internal static class PlanSizes
{
    // In m.
    private const double Shortest = 0.3;
    private const double Longest = 250;

    /// <summary>Whether a wall or a beam can be this long; if not, that is an error.</summary>
    public static bool IsLength(PlanPoint from, PlanPoint to, string noun, ItemPath at, Findings findings)
    {
        double length = Distance(from, to);
        if (length is >= Shortest - 1e-9 and <= Longest) return true;
        findings.Error(at, Invariant($"The {noun} is {length:G6} m long."),
            Invariant($"Give from and to in m, {Shortest} to {Longest} m apart."));
        return false;
    }

    public static void ReviewOutline(IReadOnlyList<PlanPoint> corners, ItemPath at, Findings findings)
    {
        double size = corners.Select(corner => Distance(corners[0], corner)).DefaultIfEmpty().Max();
        if (!(size <= Longest)) findings.Error(at, Invariant($"These corners lie {size:G6} m apart."), "Give them in m.");
    }

    private static double Distance(PlanPoint from, PlanPoint to) => (to.ToVec() - from.ToVec()).Length;
}
