namespace FemSeismic.Numerics;

/// <summary>
/// Who works where. Threads first take whole subtrees, each with a stretch of scratch memory of its own; then they share the large
/// fronts at the top one at a time, and reuse that memory.
/// </summary>
internal sealed class TreeSchedule
{
    // Less work than this is over before another thread has woken.
    private const double LeastSharedOperations = 4e6;
    private const int SubtreesPerThread = 8;

    private readonly long workerStart;
    private readonly long workerLength;

    public TreeSchedule(Supernode[] nodes, int[] parents, int threads)
    {
        var work = new double[nodes.Length];
        var sizes = new int[nodes.Length];
        double total = 0;
        for (int i = 0; i < nodes.Length; i++)
        {
            total += nodes[i].Operations;
            (work[i], sizes[i]) = (work[i] + nodes[i].Operations, sizes[i] + 1);
            if (parents[i] >= 0) (work[parents[i]], sizes[parents[i]]) = (work[parents[i]] + work[i], sizes[parents[i]] + sizes[i]);
        }

        Threads = total < LeastSharedOperations ? 1 : threads;
        double largest = Threads == 1 ? 0 : total / SubtreesPerThread / Threads;
        List<Supernode> top = [];
        List<Subtree> subtrees = [];
        for (int i = 0; i < nodes.Length; i++)
        {
            if (work[i] > largest) top.Add(nodes[i]);
            else if (parents[i] < 0 || work[parents[i]] > largest) subtrees.Add(new(nodes[(i + 1 - sizes[i])..(i + 1)], work[i]));
        }

        ScratchPlanner shared = new(perWorker: false), own = new(perWorker: true);
        foreach (Subtree subtree in subtrees)
            foreach (Supernode node in subtree.Nodes) Plan(node, node == subtree.Nodes[^1] ? shared : own, own);
        (workerStart, workerLength) = (shared.Peak, own.Peak);
        foreach (Supernode node in top) Plan(node, shared, shared);
        ScratchLength = Math.Max(shared.Peak, workerStart + Threads * workerLength);

        subtrees.Sort((a, b) => b.Work.CompareTo(a.Work));
        Subtrees = [.. subtrees.ConvertAll(subtree => subtree.Nodes)];
        Top = [.. top];
    }

    public int Threads { get; }

    /// <summary>Independent of one another, the heaviest first; each lists children before parents.</summary>
    public Supernode[][] Subtrees { get; }

    /// <summary>The other supernodes, children before parents.</summary>
    public Supernode[] Top { get; }

    public long ScratchLength { get; }

    public long OffsetOf(ScratchPlace place, int worker) => place.Offset + (place.PerWorker ? workerStart + worker * workerLength : 0);

    private static void Plan(Supernode node, ScratchPlanner forUpdate, ScratchPlanner forRest)
    {
        node.Update = forUpdate.Take(node.Shape.UpdateLength);
        node.PassingColumns = forRest.Take(node.Shape.FactorLength);
        forRest.Release(node.PassingColumns, node.Shape.FactorLength);
        foreach (Supernode child in node.Children) forRest.Release(child.Update, child.Shape.UpdateLength);
    }

    private sealed record Subtree(Supernode[] Nodes, double Work);
}
