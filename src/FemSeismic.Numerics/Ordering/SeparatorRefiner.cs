namespace FemSeismic.Numerics;

/// <summary>
/// Fiduccia–Mattheyses passes on a vertex separator. A pass moves separator vertices to one side, best gain first, which pulls their
/// neighbours on the other side into the separator; it goes on uphill for a while and then returns to the best state it saw.
/// </summary>
/// <param name="largest">The largest graph to be refined.</param>
internal sealed class SeparatorRefiner(Graph largest)
{
    private const int MostPasses = 12;
    private const int MostUphillMoves = 300;
    private const long MostImbalance = 5;

    private readonly GainQueue queue = new(largest.Count);

    // A vertex that left the separator, or the complement of one that entered it. Each does either at most once in a pass.
    private readonly int[] moves = new int[2 * largest.Count];

    public void Improve(Bisection bisection)
    {
        byte side = bisection.WeightOf(Bisection.Left) < bisection.WeightOf(Bisection.Right) ? Bisection.Left : Bisection.Right;
        for (int pass = 0, fruitless = 0; pass < MostPasses && fruitless < 2; pass++, side = Opposite(side))
            fruitless = MoveTowards(bisection, side) ? 0 : fruitless + 1;
    }

    private static byte Opposite(byte side) => (byte)(Bisection.Left + Bisection.Right - side);

    private bool MoveTowards(Bisection bisection, byte side)
    {
        byte other = Opposite(side);
        queue.Clear();
        for (int vertex = 0; vertex < bisection.Sides.Length; vertex++)
            if (bisection.Sides[vertex] == Bisection.Separator) Enqueue(bisection, vertex, other);

        int patience = Math.Min(2 * queue.Count, MostUphillMoves), made = 0, kept = 0;
        double best = bisection.Cost;
        for (int uphill = 0; uphill < patience && queue.Count > 0; uphill++)
        {
            if (bisection.WeightOf(side) >= MostImbalance * bisection.WeightOf(other)) break;
            int vertex = moves[made++] = queue.TakeBest();
            bisection.Move(vertex, side);
            foreach (int neighbour in bisection.Graph.Neighbours(vertex))
            {
                if (bisection.Sides[neighbour] != other) continue;
                PullIn(bisection, neighbour, other);
                moves[made++] = ~neighbour;
            }
            if (bisection.Cost < best) (best, kept, uphill) = (bisection.Cost, made, -1);
        }

        while (made > kept)
        {
            int move = moves[--made];
            bisection.Move(move < 0 ? ~move : move, move < 0 ? other : Bisection.Separator);
        }
        return kept > 0;
    }

    private void PullIn(Bisection bisection, int vertex, byte from)
    {
        foreach (int neighbour in bisection.Graph.Neighbours(vertex))
            if (bisection.Sides[neighbour] == Bisection.Separator) queue.Raise(neighbour, bisection.Graph.Weights[vertex]);
        bisection.Move(vertex, Bisection.Separator);
        Enqueue(bisection, vertex, from);
    }

    private void Enqueue(Bisection bisection, int vertex, byte other)
    {
        int[] weights = bisection.Graph.Weights;
        int gain = weights[vertex];
        foreach (int neighbour in bisection.Graph.Neighbours(vertex))
            if (bisection.Sides[neighbour] == other) gain -= weights[neighbour];
        queue.Add(vertex, gain);
    }
}
