namespace FemSeismic.Numerics;

/// <summary>
/// Merges vertices of the elimination tree into supernodes. A child joins its parent when the zeros that this stores cost less than
/// passing its update up would. Costs are in operations of the dense kernel.
/// </summary>
internal sealed class Amalgamation
{
    // A stored zero also takes memory, and time in every solve.
    private const double ZeroCost = 600;
    private const double UpdateEntryCost = 60;
    private const double FrontCost = 200_000;

    public Amalgamation(Graph graph, EliminationTree tree)
    {
        var (owners, count) = Merge(graph, tree);
        var parents = new int[count];
        for (int i = 0; i < owners.Length; i++) parents[owners[i]] = tree.Parents[i] < 0 ? -1 : owners[tree.Parents[i]];

        Parents = parents;
        Starts = new int[count + 1];
        foreach (int owner in owners) Starts[owner + 1]++;
        for (int i = 0; i < count; i++) Starts[i + 1] += Starts[i];

        var next = (int[])Starts.Clone();
        Order = new int[owners.Length];
        for (int i = 0; i < owners.Length; i++) Order[next[owners[i]]++] = tree.Order[i];
    }

    /// <summary>The graph's vertices, supernode after supernode.</summary>
    public int[] Order { get; }

    /// <summary>Where each supernode begins in <see cref="Order"/>. Every subtree is consecutive and ends with its root.</summary>
    public int[] Starts { get; }

    /// <summary>−1 at a root.</summary>
    public int[] Parents { get; }

    // Supernodes are numbered in the order of their last vertices, which keeps the postorder.
    private static (int[] Owners, int Count) Merge(Graph graph, EliminationTree tree)
    {
        int[] parents = tree.Parents, below = tree.RowsBelow;
        var columns = new int[parents.Length];
        var children = new int[parents.Length][];
        var childCounts = new int[parents.Length];
        foreach (int parent in parents)
            if (parent >= 0) childCounts[parent]++;

        var merged = new bool[parents.Length];
        int count = parents.Length;
        for (int i = 0; i < parents.Length; i++)
        {
            columns[i] = graph.Weights[tree.Order[i]];
            foreach (int child in LargestFirst(children[i] ?? [], below))
            {
                if (!Pays(columns[child], below[child], columns[i] + below[i])) continue;
                merged[child] = true;
                columns[i] += columns[child];
                count--;
            }
            if (parents[i] >= 0) (children[parents[i]] ??= new int[childCounts[parents[i]]])[--childCounts[parents[i]]] = i;
        }

        var owners = new int[parents.Length];
        for (int i = parents.Length - 1, next = count; i >= 0; i--) owners[i] = merged[i] ? owners[parents[i]] : --next;
        return (owners, count);
    }

    // The child with the most rows is the one that may merge for free, so it gets the first turn.
    private static int[] LargestFirst(int[] children, int[] below)
    {
        for (int i = 1; i < children.Length; i++)
            if (below[children[i]] > below[children[0]]) (children[0], children[i]) = (children[i], children[0]);
        return children;
    }

    private static bool Pays(double columns, double rows, double rowsIfMerged) =>
        columns * (rowsIfMerged - rows) * (ZeroCost + rowsIfMerged + rows + columns) < FrontCost + UpdateEntryCost * rows * rows / 2;
}
