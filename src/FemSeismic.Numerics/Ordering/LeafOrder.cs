using System.Numerics;

namespace FemSeismic.Numerics;

/// <summary>
/// Exact minimum degree on bit sets for a small piece of a graph. Neighbours in the separators around the piece count in the degree,
/// which a minimum degree ordering of the piece alone would miss.
/// </summary>
internal sealed class LeafOrder(Graph graph)
{
    private const int Eliminated = int.MaxValue;

    // One more than a vertex's bit; zero between calls.
    private readonly int[] bitOf = new int[graph.Count];

    public void Write(int[] vertices, Span<int> order)
    {
        var (sets, words) = NeighbourSets(vertices);
        var degrees = new int[vertices.Length];
        for (int i = 0; i < vertices.Length; i++) degrees[i] = graph.Neighbours(vertices[i]).Length;

        for (int step = 0; step < vertices.Length; step++)
        {
            int pivot = 0;
            for (int i = 1; i < degrees.Length; i++)
                if (degrees[i] < degrees[pivot]) pivot = i;
            order[step] = vertices[pivot];
            degrees[pivot] = Eliminated;

            for (int i = 0; i < degrees.Length; i++)
            {
                if ((sets[pivot * words + (i >> 6)] >> i & 1) == 0) continue;
                Span<ulong> set = sets.AsSpan(i * words, words);
                for (int word = 0; word < words; word++) set[word] |= sets[pivot * words + word];
                set[i >> 6] &= ~(1UL << i);
                set[pivot >> 6] &= ~(1UL << pivot);
                degrees[i] = 0;
                foreach (ulong word in set) degrees[i] += BitOperations.PopCount(word);
            }
        }
    }

    private (ulong[] Sets, int Words) NeighbourSets(int[] vertices)
    {
        int bits = 0;
        foreach (int vertex in vertices) bitOf[vertex] = ++bits;
        foreach (int vertex in vertices)
            foreach (int neighbour in graph.Neighbours(vertex))
                if (bitOf[neighbour] == 0) bitOf[neighbour] = ++bits;

        int words = (bits + 63) / 64;
        var sets = new ulong[vertices.Length * words];
        for (int i = 0; i < vertices.Length; i++)
        {
            foreach (int neighbour in graph.Neighbours(vertices[i]))
            {
                int bit = bitOf[neighbour] - 1;
                sets[i * words + (bit >> 6)] |= 1UL << bit;
            }
        }

        foreach (int vertex in vertices)
        {
            bitOf[vertex] = 0;
            foreach (int neighbour in graph.Neighbours(vertex)) bitOf[neighbour] = 0;
        }
        return (sets, words);
    }
}
