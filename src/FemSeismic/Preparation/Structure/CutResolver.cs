using FemSeismic.Engine;
using static FemSeismic.Preparation.Conversions;

namespace FemSeismic.Preparation;

/// <summary>Finds the shells and the nodes of a cut.</summary>
internal sealed class CutResolver
{
    // Cosines between normals. A wall may turn by 20° from shell to shell; beyond the cut's ends it must be flat to be the same wall.
    private const double SameWall = 0.94;
    private const double SamePlane = 0.999;

    private readonly Model model;
    private readonly Vec3 from;
    private readonly Vec3 along;
    private readonly double length;
    private readonly HashSet<int> nodes;
    private readonly int[] touching;

    private CutResolver(Model model, Cut cut)
    {
        (this.model, from) = (model, cut.From.ToVec());
        (along, length) = ((cut.To.ToVec() - from).Unit(), (cut.To.ToVec() - from).Length);
        nodes =
        [
            .. Enumerable.Range(0, model.Nodes.Count)
                .Where(node => IsOnLine(node) && Place(node) >= -SamePlace && Place(node) <= length + SamePlace),
        ];
        touching = [.. Enumerable.Range(0, model.Shells.Count).Where(s => nodes.Overlaps(model.Shells[s].Nodes))];
    }

    private IEnumerable<ShellFacet> Touching => touching.Select(s => model.Shells[s]);

    /// <summary>Null where it has errors.</summary>
    public static ShellCut? Resolve(Model model, string id, Cut cut, Findings findings) =>
        new CutResolver(model, cut).Resolve(cut.Towards?.ToVec().Unit() ?? Vec3.Axis(2), new("cuts", id), findings);

    private ShellCut? Resolve(Vec3 towards, ItemPath at, Findings findings)
    {
        Vec3[] sides = [.. Touching.Where(HasEdgeOnCut).Select(Side)];
        if (sides.Length == 0 || !(sides.Max(towards.Dot) > 0.1))
        {
            findings.Error(at, sides.Length == 0 ? "The cut follows no shell's edge." : "No shell lies on that side of the cut.",
                sides.Length == 0 ? "Run it through nodes of the mesh." : "Give towards, a vector into the shells.",
                new ItemPath("shells"));
            return null;
        }

        Vec3 nearest = sides.MaxBy(towards.Dot);
        Vec3 side = sides.Where(other => other.Dot(nearest) > SameWall).Aggregate((a, b) => a + b).Unit(), normal = along.Cross(side);
        if (model.Shells.FirstOrDefault(shell => Straddles(shell, side, normal)) is { } crossed)
        {
            findings.Error(at, $"The cut passes through shell {crossed.Id}, whose forces it would miss.", "Make the mesh follow the cut.");
            return null;
        }

        int[] onMesh = [.. Touching.SelectMany(shell => shell.Nodes).Where(nodes.Contains)];
        int first = onMesh.MinBy(Place), last = onMesh.MaxBy(Place);
        bool IsWithin(ShellFacet shell) => Middle(shell) > Place(first) && Middle(shell) < Place(last);
        bool IsInWall(ShellFacet shell) => Math.Abs(shell.Axes.Z.Dot(normal)) > (IsWithin(shell) ? SameWall : SamePlane);
        int[] ahead = [.. touching.Where(s => Side(model.Shells[s]).Dot(side) > 0)];
        List<int> taken = [.. ahead.Where(s => IsInWall(model.Shells[s]))];
        Spread(taken, [.. ahead.Except(taken).Where(s => IsWithin(model.Shells[s]))]);
        ShellFacet[] behind = [.. Touching.Where(shell => IsInWall(shell) && Side(shell).Dot(side) < 0)];
        foreach (var (end, outwards, overrun) in new[] { (first, -1, Place(first)), (last, 1, length - Place(last)) })
        {
            if (GoesOn(end, taken, behind) is not { } next) continue;
            if (overrun > SamePlace)
            {
                findings.Error(at, $"The cut ends part-way along an edge of shell {next.Id}.", "End it at a node.");
                return null;
            }
            taken.RemoveAll(s => IsBeyond(model.Shells[s], end, outwards));
        }
        return new(from + length / 2 * along, new(side, normal, along), [.. taken], nodes);
    }

    // Follows a twisted or curved wall from edge to edge.
    private void Spread(List<int> taken, List<int> others)
    {
        for (int reached = 0; reached < taken.Count; reached++)
        {
            ShellFacet shell = model.Shells[taken[reached]];
            taken.AddRange(others.Where(s =>
                model.Shells[s].Nodes.Count(shell.Nodes.Contains) == 2 && Math.Abs(model.Shells[s].Axes.Z.Dot(shell.Axes.Z)) > SameWall));
            others.RemoveAll(taken.Contains);
        }
    }

    // The next shell on the line, if it too bears on something and so keeps its share of the end node's force.
    // Over an opening it does not, and that force is the cut's.
    private ShellFacet? GoesOn(int end, List<int> ahead, ShellFacet[] behind)
    {
        if (ahead.Select(s => model.Shells[s]).FirstOrDefault(shell => shell.Nodes.Contains(end) && LeavesCut(shell)) is not { } next)
            return null;
        ShellFacet[] under = [.. behind.Where(shell => shell.Nodes.Contains(end))];
        return (under.Length > 0 ? under.Any(LeavesCut) : next.Nodes.Where(IsOnLine).All(node => IsHeld(node, next))) ? next : null;
    }

    private bool IsHeld(int node, ShellFacet wall) => !model.Nodes[node].Restraints.IsEmpty || model.Nodes[node].Spring != default
        || model.Members.Any(member => member.Start == node || member.End == node)
        || model.Links.Any(link => link.Start == node || link.End == node)
        || model.Constraints.Any(constraint => constraint.Nodes.Contains(node))
        || model.Shells.Any(shell => shell.Nodes.Contains(node) && Math.Abs(shell.Axes.Z.Dot(wall.Axes.Z)) <= SamePlane);

    // A shell centred on the node between two cuts goes to one of them, whichever way each runs.
    private bool IsBeyond(ShellFacet shell, int end, int outwards)
    {
        if (!shell.Nodes.Contains(end) || HasEdgeOnCut(shell)) return false;
        double lean = Math.CopySign(SamePlace, along.Dot(new(1, 0.0137, 0.00019)));
        return LeavesCut(shell) || outwards * (Middle(shell) - Place(end) + lean) > 0;
    }

    private bool Straddles(ShellFacet shell, Vec3 side, Vec3 normal)
    {
        if (Math.Abs(shell.Axes.Z.Dot(normal)) <= SameWall) return false;
        double lowest = 0, highest = 0, nearest = double.PositiveInfinity;
        foreach (int node in shell.Nodes)
        {
            Vec3 offset = Offset(node);
            (lowest, highest) = (Math.Min(lowest, offset.Dot(side)), Math.Max(highest, offset.Dot(side)));
            nearest = Math.Min(nearest, Math.Abs(offset.Dot(normal)));
        }
        return lowest < -SamePlace && highest > SamePlace && nearest <= 10 * SamePlace && Middle(shell) > 0 && Middle(shell) < length;
    }

    private bool HasEdgeOnCut(ShellFacet shell) =>
        ShellSet.Edges(shell).Any(edge => nodes.Contains(edge.Item1) && nodes.Contains(edge.Item2));

    private bool LeavesCut(ShellFacet shell) => shell.Nodes.Any(node => IsOnLine(node) && !nodes.Contains(node));

    private bool IsOnLine(int node) => Offset(node).Length <= SamePlace;

    private double Place(int node) => (model.Nodes[node].Position - from).Dot(along);

    private double Middle(ShellFacet shell) => shell.Nodes.Average(Place);

    private Vec3 Offset(int node) => model.Nodes[node].Position - from - Place(node) * along;

    private Vec3 Side(ShellFacet shell) => shell.Nodes.Select(Offset).Aggregate((a, b) => a + b).Unit();
}
