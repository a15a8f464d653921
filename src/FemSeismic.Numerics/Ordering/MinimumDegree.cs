using CSparse;
using CSparse.Ordering;
using CSparse.Storage;

namespace FemSeismic.Numerics;

/// <summary>Approximate minimum degree ordering, by CSparse.</summary>
internal static class MinimumDegree
{
    /// <summary>The vertices in the order of their elimination.</summary>
    public static int[] Order(Graph graph)
    {
        int count = graph.Count;
        int edges = graph.Starts[count];
        if (edges == 0 || count <= 2) return Permutations.Identity(count);

        var structure = new SymbolicColumnStorage(count, count, edges, allocate: true);
        Array.Copy(graph.Starts, structure.ColumnPointers, count + 1);
        Array.Copy(graph.Adjacent, structure.RowIndices, edges);
        return AMD.Generate(structure, ColumnOrdering.MinimumDegreeAtPlusA).AsSpan(0, count).ToArray();
    }
}
