namespace FemSeismic.Engine;

/// <summary>Finds the shells around each triangle over which the moments are smooth: in its plate, and not beyond a support.</summary>
internal sealed class PlatePatches
{
    // Shells whose axes differ by less than about 8° lie in one plate.
    private const double SameAxes = 0.99;

    private readonly Model model;
    private readonly ILookup<int, int> atNode;
    private readonly HashSet<int> joints;

    private PlatePatches(Model model)
    {
        this.model = model;
        atNode = model.Shells.SelectMany((shell, s) => shell.Nodes.Select(node => (node, s))).ToLookup(at => at.node, at => at.s);
        joints = [.. model.Members.SelectMany(member => new[] { member.Start, member.End })];
        joints.UnionWith(model.Links.SelectMany(link => new[] { link.Start, link.End }));
    }

    public static (int Shell, int[] Patch)[] Of(Model model)
    {
        int[] triangles = [.. Enumerable.Range(0, model.Shells.Count).Where(s => model.Shells[s].Nodes.Length == 3)];
        if (triangles.Length == 0) return [];
        var patches = new PlatePatches(model);
        return Array.ConvertAll(triangles, s => (s, patches.Around(s)));
    }

    private static bool AreAlike(ShellFacet a, ShellFacet b) =>
        a.Rigidity == b.Rigidity && a.Axes.X.Dot(b.Axes.X) > SameAxes && a.Axes.Z.Dot(b.Axes.Z) > SameAxes;

    // Spreads from edge to edge among the shells that share a node with this one.
    private int[] Around(int centre)
    {
        ShellFacet shell = model.Shells[centre];
        List<int> patch = [centre];
        for (int reached = 0; reached < patch.Count; reached++)
        {
            foreach (var (a, b) in ShellSet.Edges(model.Shells[patch[reached]]))
            {
                if (!(shell.Nodes.Contains(a) || shell.Nodes.Contains(b)) || (IsPropped(a, shell) && IsPropped(b, shell))) continue;
                foreach (int other in atNode[a])
                {
                    if (!patch.Contains(other) && model.Shells[other].Nodes.Contains(b) && AreAlike(shell, model.Shells[other]))
                        patch.Add(other);
                }
            }
        }
        return [.. patch];
    }

    // The shear jumps along a line of such nodes.
    private bool IsPropped(int node, ShellFacet shell)
    {
        ModelNode at = model.Nodes[node];
        for (int axis = 0; axis < 3; axis++)
        {
            if (Math.Abs(shell.Axes.Z[axis]) > 0.1 && (at.Restraints.Has(axis) || at.Spring[axis] > 0)) return true;
        }
        return joints.Contains(node) || atNode[node].Any(other => Math.Abs(model.Shells[other].Axes.Z.Dot(shell.Axes.Z)) < SameAxes);
    }
}
