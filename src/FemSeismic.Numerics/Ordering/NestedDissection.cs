namespace FemSeismic.Numerics;

/// <summary>Orders the two sides of a small separator first and the separator last, and so on within each side.</summary>
internal static class NestedDissection
{
    private const int LargestLeaf = 64;

    /// <summary>The vertices in the order of their elimination.</summary>
    public static int[] Order(Graph graph, int threads)
    {
        var order = new int[graph.Count];
        var team = new WorkTeam(threads);
        var leafOrders = new LeafOrder?[threads];
        List<Piece> pieces = [new(graph, Permutations.Identity(graph.Count), 0)];
        while (pieces.Count > 0)
        {
            var sides = new Piece[pieces.Count][];
            team.Run(pieces.Count, (i, worker) => sides[i] = Dissect(pieces[i], order, leafOrders[worker] ??= new(graph)));
            pieces = [];
            foreach (Piece[] pair in sides) pieces.AddRange(pair);
        }
        return order;
    }

    // Writes what it can settle into the order, and returns the pieces that are left.
    private static Piece[] Dissect(Piece piece, int[] order, LeafOrder leafOrder)
    {
        int count = piece.Vertices.Length;
        if (count <= LargestLeaf)
        {
            leafOrder.Write(piece.Vertices, order.AsSpan(piece.Place, count));
            return [];
        }

        Bisection bisection = SeparatorSearch.Find(piece.Graph, seed: (ulong)piece.Place + (ulong)count);
        Piece left = Extract(piece, bisection.Sides, Bisection.Left, piece.Place);
        Piece right = Extract(piece, bisection.Sides, Bisection.Right, piece.Place + left.Vertices.Length);
        if (left.Vertices.Length == 0 || right.Vertices.Length == 0)
        {
            int[] byDegree = MinimumDegree.Order(piece.Graph);
            for (int i = 0; i < count; i++) order[piece.Place + i] = piece.Vertices[byDegree[i]];
            return [];
        }

        for (int vertex = 0, next = right.Place + right.Vertices.Length; vertex < count; vertex++)
            if (bisection.Sides[vertex] == Bisection.Separator) order[next++] = piece.Vertices[vertex];
        return [left, right];
    }

    private static Piece Extract(Piece piece, byte[] sides, byte side, int place)
    {
        Graph graph = piece.Graph;
        var renumbered = new int[graph.Count];
        int count = 0, edges = 0;
        for (int vertex = 0; vertex < graph.Count; vertex++)
        {
            if (sides[vertex] != side) continue;
            renumbered[vertex] = count++;
            edges += graph.Neighbours(vertex).Length;
        }

        int[] vertices = new int[count], weights = new int[count], starts = new int[count + 1], adjacent = new int[edges];
        edges = 0;
        for (int vertex = 0; vertex < graph.Count; vertex++)
        {
            if (sides[vertex] != side) continue;
            foreach (int neighbour in graph.Neighbours(vertex))
                if (sides[neighbour] == side) adjacent[edges++] = renumbered[neighbour];
            int i = renumbered[vertex];
            (vertices[i], weights[i], starts[i + 1]) = (piece.Vertices[vertex], graph.Weights[vertex], edges);
        }
        return new(new(starts, adjacent, weights), vertices, place);
    }

    /// <summary>A subgraph, its vertices' numbers in the whole, and where in the order they go.</summary>
    private sealed record Piece(Graph Graph, int[] Vertices, int Place);
}
