using FemSeismic.Engine;

namespace FemSeismic.Checks;

/// <summary>
/// Default buckling lengths: the straight run of members between the nodes that hold it sideways, doubled if it ends in the air.
/// A column typed as several members is so still one column. Sway of the frame as a whole is not seen.
/// </summary>
internal sealed class BucklingLengths
{
    // The cosine from which a member, a support or a constraint counts as acting in a direction.
    private const double Acts = 0.3;

    // Members that meet within about 6° run on.
    private const double InLine = 0.995;

    private readonly Model model;
    private readonly ILookup<int, int> membersAt;
    private readonly int[] heldFreedoms;

    public BucklingLengths(Model model)
    {
        this.model = model;
        membersAt = model.Members.SelectMany((member, m) => new[] { (Node: member.Start, m), (Node: member.End, m) })
            .ToLookup(end => end.Node, end => end.m);
        int Stiff(Vec6 spring) => FreedomSet.Of([.. Enumerable.Range(0, 3).Where(axis => spring[axis] > 0)]).Bits;
        heldFreedoms = [.. model.Nodes.Select(node => node.Restraints.Bits | Stiff(node.Spring))];
        foreach (NodeLink link in model.Links)
        {
            heldFreedoms[link.Start] |= Stiff(link.Stiffness);
            heldFreedoms[link.End] |= Stiff(link.Stiffness);
        }
        foreach (NodeConstraint constraint in model.Constraints)
        {
            foreach (int node in constraint.Nodes) heldFreedoms[node] |= constraint.Freedoms.Bits;
        }
    }

    /// <param name="sideways">The direction in which the member would bow.</param>
    public double Of(int member, Vec3 sideways)
    {
        var (beforeStart, isStartFree) = Run(member, model.Members[member].Start, sideways);
        var (pastEnd, isEndFree) = Run(member, model.Members[member].End, sideways);
        return (beforeStart + model.Members[member].Length + pastEnd) * (isStartFree || isEndFree ? 2 : 1);
    }

    private (double Length, bool IsFree) Run(int member, int node, Vec3 sideways)
    {
        // Across the plane of a 2D model, whatever holds a node in the plane is taken to hold it.
        bool isAcrossPlane = model.IsPlane && Math.Abs(sideways.Y) > Acts;
        Vec3 along = model.Members[member].Axes.X;
        bool Holds(Vec3 direction) => Math.Abs(direction.Dot(isAcrossPlane ? along.Cross(sideways) : sideways)) > Acts;

        double length = 0;
        for (int step = 0; step < model.Members.Count; step++)
        {
            int[] others = [.. membersAt[node].Where(other => other != member)];
            int[] onward = [.. others.Where(other => Outward(other, node).Dot(Outward(member, node)) < -InLine)];
            bool isHeld = Enumerable.Range(0, 3).Any(axis => new FreedomSet(heldFreedoms[node]).Has(axis) && Holds(Vec3.Axis(axis)))
                || others.Any(other => Holds(model.Members[other].Axes.X));
            if (isHeld || onward.Length == 0) return (length, !isHeld && others.Length == 0);

            member = onward[0];
            length += model.Members[member].Length;
            node = model.Members[member].Start == node ? model.Members[member].End : model.Members[member].Start;
        }
        return (length, false);
    }

    private Vec3 Outward(int member, int node) =>
        model.Members[member].Start == node ? model.Members[member].Axes.X : -model.Members[member].Axes.X;
}
