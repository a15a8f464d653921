namespace FemSeismic.Numerics;

internal static class FillReducingOrder
{
    // Dissecting takes about as long as this many operations of the factorisation for each vertex and edge end.
    private const double DissectionCost = 1e4;

    /// <summary>Minimum degree or nested dissection, whichever predicts less work. The choice does not depend on the threads.</summary>
    public static EliminationTree Choose(Graph graph, int threads)
    {
        var byDegree = new EliminationTree(graph, MinimumDegree.Order(graph));
        if (byDegree.Operations <= DissectionCost * ((double)graph.Count + graph.Starts[graph.Count])) return byDegree;

        var byDissection = new EliminationTree(graph, NestedDissection.Order(graph, threads));
        return byDissection.Operations < byDegree.Operations ? byDissection : byDegree;
    }
}
