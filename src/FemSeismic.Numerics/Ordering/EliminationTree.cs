namespace FemSeismic.Numerics;

/// <summary>What eliminating a graph's vertices in a given order costs. Arrays are indexed by place in <see cref="Order"/>.</summary>
internal sealed class EliminationTree
{
    /// <summary>Takes an equivalent order in which every subtree is consecutive.</summary>
    public EliminationTree(Graph graph, int[] order)
    {
        int[] parents = FindParents(graph, order);
        int[] sequence = Postorder(parents);
        int[] renumbered = Permutations.Invert(sequence);
        Order = new int[order.Length];
        Parents = new int[order.Length];
        for (int i = 0; i < order.Length; i++)
        {
            Order[i] = order[sequence[i]];
            Parents[i] = parents[sequence[i]] < 0 ? -1 : renumbered[parents[sequence[i]]];
        }

        RowsBelow = CountRows(graph);
        for (int i = 0; i < order.Length; i++)
        {
            Entries += EntriesOf(graph.Weights[Order[i]], RowsBelow[i]);
            Operations += OperationsOf(graph.Weights[Order[i]], RowsBelow[i]);
        }
    }

    public int[] Order { get; }

    /// <summary>−1 at a root.</summary>
    public int[] Parents { get; }

    /// <summary>Rows of the factor under the vertex's own diagonal block.</summary>
    public int[] RowsBelow { get; }

    public long Entries { get; }

    public double Operations { get; }

    /// <summary>Entries in dense columns of the factor, diagonal included.</summary>
    public static long EntriesOf(long columns, long rowsBelow) => columns * (columns + 1) / 2 + columns * rowsBelow;

    /// <summary>Additions and multiplications to eliminate dense columns: the sum of their squared lengths.</summary>
    public static double OperationsOf(double columns, double rowsBelow) => SumOfSquares(columns + rowsBelow) - SumOfSquares(rowsBelow);

    /// <summary>Children before parents, each subtree consecutive, siblings in ascending order.</summary>
    public static int[] Postorder(int[] parents)
    {
        int count = parents.Length;
        var sizes = new int[count];
        for (int i = 0; i < count; i++)
        {
            sizes[i]++;
            if (parents[i] >= 0) sizes[parents[i]] += sizes[i];
        }

        // Parents follow their children, so a backward sweep hands each subtree the last free stretch of its parent's.
        var sequence = new int[count];
        var free = new int[count];
        int freeOfRoots = count;
        for (int i = count - 1; i >= 0; i--)
        {
            ref int end = ref parents[i] < 0 ? ref freeOfRoots : ref free[parents[i]];
            free[i] = end - 1;
            sequence[end - 1] = i;
            end -= sizes[i];
        }
        return sequence;
    }

    private static double SumOfSquares(double n) => n * (n + 1) * (2 * n + 1) / 6;

    private static int[] FindParents(Graph graph, int[] order)
    {
        int[] place = Permutations.Invert(order);
        var parents = new int[order.Length];
        var ancestors = new int[order.Length];
        for (int i = 0; i < order.Length; i++)
        {
            parents[i] = ancestors[i] = -1;
            foreach (int neighbour in graph.Neighbours(order[i]))
            {
                for (int j = place[neighbour]; j >= 0 && j < i;)
                {
                    int next = ancestors[j];
                    ancestors[j] = i;
                    if (next < 0) parents[j] = i;
                    j = next;
                }
            }
        }
        return parents;
    }

    // Row i of the factor is the union of the tree's paths from its earlier neighbours up to i.
    private int[] CountRows(Graph graph)
    {
        int[] place = Permutations.Invert(Order);
        int[] parents = Parents;
        var rows = new int[place.Length];
        var visited = new int[place.Length];
        for (int i = 0; i < place.Length; i++)
        {
            visited[i] = i;
            int weight = graph.Weights[Order[i]];
            foreach (int neighbour in graph.Neighbours(Order[i]))
            {
                for (int j = place[neighbour]; j < i && visited[j] != i; j = parents[j])
                {
                    visited[j] = i;
                    rows[j] += weight;
                }
            }
        }
        return rows;
    }
}
