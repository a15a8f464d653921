using FemSeismic.Engine;
using static FemSeismic.Preparation.Conversions;

namespace FemSeismic.Preparation;

/// <summary>Finds the shells and the nodes of a cut.</summary>
internal sealed class CutResolver(Model model, Findings findings)
{
    // Directions whose cosine is above this lie in one wall.
    private const double SamePlane = 0.999;

    /// <summary>Null where it has errors.</summary>
    public ShellCut? Resolve(string id, Cut cut)
    {
        var at = new ItemPath("cuts", id);
        Vec3 from = cut.From.ToVec(), along = (cut.To.ToVec() - from).Unit(), towards = cut.Towards?.ToVec().Unit() ?? Vec3.Axis(2);
        double length = (cut.To.ToVec() - from).Length;
        double Place(int node) => (model.Nodes[node].Position - from).Dot(along);
        Vec3 Offset(int node) => model.Nodes[node].Position - from - Place(node) * along;
        Vec3 Side(ShellFacet shell) => shell.Nodes.Select(Offset).Aggregate((a, b) => a + b).Unit();

        HashSet<int> nodes =
        [
            .. Enumerable.Range(0, model.Nodes.Count)
                .Where(node => Offset(node).Length <= SamePlace && Place(node) >= -SamePlace && Place(node) <= length + SamePlace),
        ];
        Vec3[] sides = [.. model.Shells.Where(shell => shell.Nodes.Count(nodes.Contains) == 2).Select(Side)];
        if (sides.Length == 0 || !(sides.Max(towards.Dot) > 0.1))
        {
            findings.Error(at, sides.Length == 0 ? "The cut follows no shell's edge." : "No shell lies on that side of the cut.",
                sides.Length == 0 ? "Run it through nodes of the mesh." : "Give towards, a vector into the shells.",
                    new ItemPath("shells"));
            return null;
        }

        Vec3 side = sides.MaxBy(towards.Dot), normal = along.Cross(side);
        double Height(int node) => Offset(node).Dot(side);
        int[] inWall = [.. Enumerable.Range(0, model.Shells.Count).Where(s => Math.Abs(model.Shells[s].Axes.Z.Dot(normal)) > SamePlane)];
        bool Straddles(ShellFacet shell) => shell.Nodes.Min(Height) < -SamePlace && shell.Nodes.Max(Height) > SamePlace
            && shell.Nodes.All(node => Math.Abs(Offset(node).Dot(normal)) <= 10 * SamePlace)
            && shell.Nodes.Average(Place) is > 0 and var place && place < length;
        if (inWall.Select(s => model.Shells[s]).FirstOrDefault(Straddles) is { } crossed)
        {
            findings.Error(at, $"The cut passes through shell {crossed.Id}, whose forces it would miss.", "Make the mesh follow the cut.");
            return null;
        }

        // Where the wall goes on beyond the cut's end, the next shell's force belongs to that part. Over an opening it is the cut's.
        HashSet<int> behind = [.. inWall.Select(s => model.Shells[s]).Where(shell => Side(shell).Dot(side) < -SamePlane)
            .SelectMany(shell => shell.Nodes).Where(node => Offset(node).Length <= SamePlace && !nodes.Contains(node))];
        bool IsTaken(ShellFacet shell) =>
            shell.Nodes.Any(nodes.Contains) && Side(shell).Dot(side) > SamePlane && !shell.Nodes.Any(behind.Contains);
        return new(from + length / 2 * along, new(side, normal, along), [.. inWall.Where(s => IsTaken(model.Shells[s]))], nodes);
    }
}
