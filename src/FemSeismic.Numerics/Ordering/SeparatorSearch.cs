namespace FemSeismic.Numerics;

/// <summary>Finds a light set of vertices that cuts a graph into two sides of similar weight.</summary>
internal static class SeparatorSearch
{
    private const int CoarsestSize = 120;
    private const int CoarseTrials = 4;

    public static Bisection Find(Graph graph, ulong seed)
    {
        var random = new SeededRandom(seed);
        var refiner = new SeparatorRefiner(graph);
        Bisection best = Multilevel(graph, refiner, ref random);

        // On a lattice of beams the best cuts run diagonally. Coarsening hides them; a front that spreads from a corner is one.
        int start = random.Next(graph.Count);
        for (int trial = 0; trial < 2; trial++)
        {
            start = BreadthFirst(graph, start)[^1];
            Bisection grown = Grow(graph, start, refiner);
            if (grown.Cost < best.Cost) best = grown;
        }
        return best;
    }

    private static Bisection Multilevel(Graph graph, SeparatorRefiner refiner, ref SeededRandom random)
    {
        int heaviest = (int)(2L * TotalWeight(graph) / CoarsestSize);
        List<CoarseGraph> levels = [];
        Graph coarsest = graph;
        while (coarsest.Count > CoarsestSize)
        {
            CoarseGraph next = levels.Count == 0 ? CoarseGraph.Of(graph, heaviest, ref random) : levels[^1].Coarser(heaviest, ref random);
            if (next.Graph.Count > 0.9 * coarsest.Count) break;
            levels.Add(next);
            coarsest = next.Graph;
        }

        Bisection best = Grow(coarsest, random.Next(coarsest.Count), refiner);
        for (int trial = 1; trial < CoarseTrials; trial++)
        {
            Bisection other = Grow(coarsest, random.Next(coarsest.Count), refiner);
            if (other.Cost < best.Cost) best = other;
        }

        for (int level = levels.Count - 1; level >= 0; level--)
        {
            int[] coarseOf = levels[level].CoarseOf;
            var sides = new byte[coarseOf.Length];
            for (int vertex = 0; vertex < sides.Length; vertex++) sides[vertex] = best.Sides[coarseOf[vertex]];
            best = new(level == 0 ? graph : levels[level - 1].Graph, sides);
            refiner.Improve(best);
        }
        return best;
    }

    // The left side spreads from the start until it outweighs the right; its neighbours are the separator.
    private static Bisection Grow(Graph graph, int start, SeparatorRefiner refiner)
    {
        var sides = new byte[graph.Count];
        int left = 0, right = TotalWeight(graph);
        foreach (int vertex in BreadthFirst(graph, start))
        {
            if (left >= right) break;
            if (sides[vertex] == Bisection.Right) right -= graph.Weights[vertex];
            sides[vertex] = Bisection.Left;
            left += graph.Weights[vertex];
            foreach (int neighbour in graph.Neighbours(vertex))
            {
                if (sides[neighbour] != Bisection.Right) continue;
                sides[neighbour] = Bisection.Separator;
                right -= graph.Weights[neighbour];
            }
        }

        var bisection = new Bisection(graph, sides);
        refiner.Improve(bisection);
        return bisection;
    }

    // All the vertices, one connected part after another.
    private static int[] BreadthFirst(Graph graph, int start)
    {
        var queue = new int[graph.Count];
        var seen = new bool[graph.Count];
        (queue[0], seen[start]) = (start, true);
        for (int head = 0, tail = 1, unseen = 0; tail < queue.Length; head++)
        {
            if (head == tail)
            {
                while (seen[unseen]) unseen++;
                (queue[tail++], seen[unseen]) = (unseen, true);
            }
            foreach (int neighbour in graph.Neighbours(queue[head]))
                if (!seen[neighbour]) (queue[tail++], seen[neighbour]) = (neighbour, true);
        }
        return queue;
    }

    private static int TotalWeight(Graph graph)
    {
        int total = 0;
        foreach (int weight in graph.Weights) total += weight;
        return total;
    }
}
