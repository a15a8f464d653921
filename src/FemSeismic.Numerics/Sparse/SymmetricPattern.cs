namespace FemSeismic.Numerics;

/// <summary>
/// The lower triangle of a symmetric matrix in compressed columns, with sorted rows and the diagonal always present.
/// Unknowns come in groups (a node's freedoms), and two groups are coupled by a whole block or not at all.
/// </summary>
internal sealed class SymmetricPattern
{
    private readonly int[] groupStarts;
    private readonly int[] groupOf;
    private readonly int[] columnStarts;
    private readonly int[] rows;

    // For each edge of Groups that leads to a later group: how far before the end of a column that group's rows begin.
    private readonly int[] distanceFromEnd;

    private SymmetricPattern(int[] groupStarts, int[] groupOf, Graph groups)
    {
        this.groupStarts = groupStarts;
        this.groupOf = groupOf;
        Groups = groups;
        distanceFromEnd = new int[groups.Starts[groups.Count]];
        columnStarts = new int[Size + 1];
        for (int group = 0; group < groups.Count; group++)
        {
            int below = 0;
            for (int edge = groups.Starts[group + 1] - 1; edge >= groups.Starts[group] && groups.Adjacent[edge] > group; edge--)
                distanceFromEnd[edge] = below += groups.Weights[groups.Adjacent[edge]];
            for (int column = groupStarts[group]; column < groupStarts[group + 1]; column++)
                columnStarts[column + 1] = checked(columnStarts[column] + groupStarts[group + 1] - column + below);
        }
        rows = ListRows();
    }

    public int Size => groupOf.Length;

    public int EntryCount => rows.Length;

    public ReadOnlySpan<int> ColumnStarts => columnStarts;

    public ReadOnlySpan<int> Rows => rows;

    public ReadOnlySpan<int> GroupStarts => groupStarts;

    /// <summary>Which groups are coupled; neighbours are sorted.</summary>
    public Graph Groups { get; }

    /// <summary>Couples all the unknowns of each clique (an element) with one another.</summary>
    /// <param name="cliqueStarts">Where each clique begins in <paramref name="cliqueUnknowns"/>, and where the last one ends.</param>
    /// <param name="groupStarts">Ascending from 0 to <paramref name="size"/>: the first unknown of each group.</param>
    public static SymmetricPattern FromCliques(
        int size, ReadOnlySpan<int> cliqueStarts, ReadOnlySpan<int> cliqueUnknowns, ReadOnlySpan<int> groupStarts)
    {
        int[] starts = WithoutEmptyGroups(size, groupStarts);
        var groupOf = new int[size];
        var weights = new int[starts.Length - 1];
        for (int group = 0; group < weights.Length; group++)
        {
            weights[group] = starts[group + 1] - starts[group];
            for (int unknown = starts[group]; unknown < starts[group + 1]; unknown++) groupOf[unknown] = group;
        }
        return new(starts, groupOf, CliqueGraph.Build(cliqueStarts, cliqueUnknowns, groupOf, weights));
    }

    /// <summary>The place of an entry among the values, or −1 outside the pattern. Row and column may come in either order.</summary>
    public int IndexOf(int row, int column)
    {
        if (row < column) (row, column) = (column, row);
        int rowGroup = groupOf[row], columnGroup = groupOf[column];
        if (rowGroup == columnGroup) return columnStarts[column] + row - column;

        int[] adjacent = Groups.Adjacent;
        int low = Groups.Starts[columnGroup], high = Groups.Starts[columnGroup + 1] - 1;
        while (low <= high)
        {
            int middle = (low + high) >>> 1;
            if (adjacent[middle] == rowGroup) return columnStarts[column + 1] - distanceFromEnd[middle] + row - groupStarts[rowGroup];
            if (adjacent[middle] < rowGroup) low = middle + 1;
            else high = middle - 1;
        }
        return -1;
    }

    /// <summary>Turns an order of all the groups into an order of the unknowns.</summary>
    public int[] UnknownsOf(int[] groups)
    {
        var unknowns = new int[Size];
        int next = 0;
        foreach (int group in groups)
            for (int unknown = groupStarts[group]; unknown < groupStarts[group + 1]; unknown++) unknowns[next++] = unknown;
        return unknowns;
    }

    private static int[] WithoutEmptyGroups(int size, ReadOnlySpan<int> groupStarts)
    {
        List<int> starts = [0];
        foreach (int start in groupStarts)
        {
            if (start < starts[^1]) throw new ArgumentException("Group starts must ascend.", nameof(groupStarts));
            if (start > starts[^1]) starts.Add(start);
        }
        return starts[^1] == size ? [.. starts] : throw new ArgumentException("The groups must end at the size.", nameof(groupStarts));
    }

    private int[] ListRows()
    {
        var list = new int[columnStarts[Size]];
        for (int group = 0; group < Groups.Count; group++)
        {
            int first = groupStarts[group], next = columnStarts[first];
            for (int row = first; row < groupStarts[group + 1]; row++) list[next++] = row;
            foreach (int other in Groups.Neighbours(group))
            {
                if (other < group) continue;
                for (int row = groupStarts[other]; row < groupStarts[other + 1]; row++) list[next++] = row;
            }
            for (int column = first + 1; column < groupStarts[group + 1]; column++)
                Array.Copy(list, columnStarts[column - 1] + 1, list, columnStarts[column], columnStarts[column + 1] - columnStarts[column]);
        }
        return list;
    }
}
