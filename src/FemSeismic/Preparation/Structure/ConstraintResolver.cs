using FemSeismic.Engine;
using static System.FormattableString;
using static FemSeismic.Preparation.Conversions;

namespace FemSeismic.Preparation;

/// <summary>Diaphragms, rigid bodies and ties. A node that seems meant for a floor is never left out of it without a word.</summary>
internal sealed class ConstraintResolver(Project project, IReadOnlyList<ModelNode> nodes, Findings findings)
{
    // A node this near a floor, in m, was meant to be on it; one with a mass may have been, up to the second distance.
    private const double NearlyOnFloor = 0.02;
    private const double NearFloor = 0.5 + SamePlace;

    public List<NodeConstraint> Diaphragms()
    {
        List<NodeConstraint> floors = [];
        foreach (var (id, diaphragm) in project.Diaphragms)
        {
            var at = new ItemPath("diaphragms", id);
            if (diaphragm.Z is null == (diaphragm.Nodes.Count == 0))
            {
                findings.Error(at, "The floor's nodes are not clear.", "Give either z or nodes.", at["z"]);
                continue;
            }
            int[] members = diaphragm.Z is { } z ? AtHeight(z, at) : Level(Listed(diaphragm.Nodes, at), at);
            if (members.Length > 0) floors.Add(NodeConstraint.Diaphragm($"diaphragm {id}", members));
        }
        return floors;
    }

    public List<NodeConstraint> Others()
    {
        List<NodeConstraint> constraints = [];
        foreach (var (id, body) in project.RigidBodies)
            constraints.Add(NodeConstraint.RigidBody($"rigid body {id}", Listed(body.Nodes, new("rigid_bodies", id))));
        foreach (var (id, tie) in project.Ties)
            constraints.Add(new($"tie {id}", Listed(tie.Nodes, new("ties", id)), tie.Freedoms.ToSet(), IsRigid: false));
        return constraints.FindAll(constraint => constraint.Nodes.Count > 0);
    }

    /// <summary>Names the nodes that lie just off a floor that was given by its height, and that no constraint takes.</summary>
    public void ReviewStrays(IEnumerable<NodeConstraint> constraints)
    {
        if (project.Diaphragms.Count == 0) return;
        HashSet<int> taken = [.. constraints.SelectMany(constraint => constraint.Nodes)];
        HashSet<string> joined = [.. project.Members.Values.SelectMany(member => member.Nodes),
            .. project.Links.Values.SelectMany(link => link.Nodes)];
        foreach (var (id, diaphragm) in project.Diaphragms)
        {
            for (int n = 0; n < nodes.Count && diaphragm.Z is { } z; n++)
            {
                double gap = Math.Abs(nodes[n].Position.Z - z);
                if (gap > NearFloor || taken.Contains(n)) continue;
                bool hasMass = project.Masses.IndexOf(nodes[n].Id) >= 0;
                string cause = Invariant($"Node {nodes[n].Id} is {gap:G3} m off this floor, which leaves it out.");
                const string Fix =
                    "Move the node to the floor's height, join it to the floor by a rigid body, or list the floor's nodes in place of z.";
                if (gap <= NearlyOnFloor || (hasMass && !joined.Contains(nodes[n].Id))) findings.Error(new("diaphragms", id), cause, Fix);
                else if (hasMass) findings.Warn(new("diaphragms", id), cause, Fix);
            }
        }
    }

    private int[] AtHeight(double z, ItemPath at)
    {
        int[] found = [.. Enumerable.Range(0, nodes.Count).Where(n => Math.Abs(nodes[n].Position.Z - z) <= SamePlace)];
        if (found.Length > 0) return found;
        string nearest = nodes.Count == 0
            ? ""
            : Invariant($"; the nearest is {nodes.MinBy(node => Math.Abs(node.Position.Z - z))!.Position.Z:G6} m");
        findings.Error(at["z"], Invariant($"No node lies at {z:G6} m."), $"Give the height of the floor's nodes{nearest}.",
            new ItemPath("nodes"));
        return found;
    }

    // A floor that tied nodes at different heights would pass a force without its moment.
    private int[] Level(int[] listed, ItemPath at)
    {
        if (listed.Length == 0) return listed;
        double z = listed.Select(n => nodes[n].Position.Z).Order().ElementAt(listed.Length / 2);
        foreach (ModelNode node in listed.Select(n => nodes[n]).Where(node => Math.Abs(node.Position.Z - z) > SamePlace))
        {
            findings.Error(at["nodes"], Invariant($"Node {node.Id} is at {node.Position.Z:G6} m, and the rest of the floor at {z:G6} m."),
                "Move the node to the floor's height, or join it to a node of the floor by a rigid body.");
        }
        return listed;
    }

    private int[] Listed(IReadOnlyList<string> ids, ItemPath at)
    {
        if (ids.Distinct().Count() < 2) findings.Error(at["nodes"], "It joins fewer than two nodes.", "List at least two different nodes.");
        return [.. ids.Distinct().Select(id => findings.Find(project.Nodes, "nodes", id, at["nodes"])).Where(n => n >= 0)];
    }
}
