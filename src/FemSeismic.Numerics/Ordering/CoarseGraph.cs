namespace FemSeismic.Numerics;

/// <summary>A graph about half the size of a finer one, made by joining vertices in pairs along heavy edges.</summary>
internal sealed class CoarseGraph
{
    private readonly int[] edgeWeights;

    private CoarseGraph(Graph fine, int[]? fineEdgeWeights, int heaviest, ref SeededRandom random)
    {
        int[] mates = Match(fine, fineEdgeWeights, heaviest, ref random);
        int[] coarseOf = CoarseOf = new int[fine.Count];
        int count = 0;
        for (int vertex = 0; vertex < fine.Count; vertex++)
            if (mates[vertex] >= vertex) coarseOf[vertex] = coarseOf[mates[vertex]] = count++;

        int[] starts = new int[count + 1], weights = new int[count], adjacent = new int[fine.Starts[fine.Count]];
        edgeWeights = new int[adjacent.Length];

        // One more than the place of the latest edge to each coarse vertex.
        var latest = new int[count];
        for (int first = 0, edges = 0; first < fine.Count; first++)
        {
            if (mates[first] < first) continue;
            int joined = coarseOf[first];
            for (int vertex = first; ; vertex = mates[first])
            {
                weights[joined] += fine.Weights[vertex];
                for (int edge = fine.Starts[vertex]; edge < fine.Starts[vertex + 1]; edge++)
                {
                    int other = coarseOf[fine.Adjacent[edge]];
                    if (other == joined) continue;
                    if (latest[other] <= starts[joined]) (adjacent[edges], latest[other]) = (other, ++edges);
                    edgeWeights[latest[other] - 1] += fineEdgeWeights is null ? 1 : fineEdgeWeights[edge];
                }
                if (vertex == mates[first]) break;
            }
            starts[joined + 1] = edges;
        }
        Graph = new(starts, adjacent, weights);
    }

    public Graph Graph { get; }

    /// <summary>For each vertex of the finer graph.</summary>
    public int[] CoarseOf { get; }

    /// <param name="heaviest">No pair may weigh more.</param>
    public static CoarseGraph Of(Graph fine, int heaviest, ref SeededRandom random) => new(fine, null, heaviest, ref random);

    public CoarseGraph Coarser(int heaviest, ref SeededRandom random) => new(Graph, edgeWeights, heaviest, ref random);

    // A vertex left single is its own mate.
    private static int[] Match(Graph graph, int[]? edgeWeights, int heaviest, ref SeededRandom random)
    {
        var visits = new int[graph.Count];
        var mates = new int[graph.Count];
        for (int i = 0; i < visits.Length; i++)
        {
            int other = random.Next(i + 1);
            visits[i] = visits[other];
            visits[other] = i;
            mates[i] = -1;
        }

        foreach (int vertex in visits)
        {
            if (mates[vertex] >= 0) continue;
            int mate = vertex, best = 0, room = heaviest - graph.Weights[vertex];
            for (int edge = graph.Starts[vertex]; edge < graph.Starts[vertex + 1]; edge++)
            {
                int other = graph.Adjacent[edge], weight = edgeWeights is null ? 1 : edgeWeights[edge];
                if (weight > best && mates[other] < 0 && graph.Weights[other] <= room) (mate, best) = (other, weight);
            }
            (mates[vertex], mates[mate]) = (mate, vertex);
        }
        return mates;
    }
}
