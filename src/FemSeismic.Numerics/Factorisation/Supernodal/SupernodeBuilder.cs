namespace FemSeismic.Numerics;

/// <summary>Finds each supernode's rows, and where the matrix's entries and the children's updates go in its front.</summary>
internal sealed class SupernodeBuilder
{
    private readonly SymmetricPattern pattern;
    private readonly Amalgamation amalgamation;
    private readonly int[] order;
    private readonly int[] placeOf;

    // By a group's place in the order: its size, its first slot, its first row in the current front, and who last listed it.
    private readonly int[] sizes;
    private readonly int[] slots;
    private readonly int[] frontRows;
    private readonly int[] listedBy;
    private readonly int[] list;

    private SupernodeBuilder(SymmetricPattern pattern, Amalgamation amalgamation)
    {
        (this.pattern, this.amalgamation, order) = (pattern, amalgamation, amalgamation.Order);
        placeOf = Permutations.Invert(order);
        (sizes, slots, frontRows) = (new int[order.Length], new int[order.Length], new int[order.Length]);
        (listedBy, list) = (new int[order.Length], new int[order.Length]);
        for (int node = 0, slot = 0; node < amalgamation.Parents.Length; node++, slot = Panel.RoundUp(slot))
        {
            for (int place = amalgamation.Starts[node]; place < amalgamation.Starts[node + 1]; place++)
            {
                slots[place] = slot;
                slot += sizes[place] = pattern.Groups.Weights[order[place]];
            }
        }
    }

    /// <summary>In order of elimination.</summary>
    public static Supernode[] Build(SymmetricPattern pattern, Amalgamation amalgamation) =>
        new SupernodeBuilder(pattern, amalgamation).Build();

    private Supernode[] Build()
    {
        int[] parents = amalgamation.Parents;
        var nodes = new Supernode[parents.Length];
        var waiting = new List<Waiting>?[parents.Length];
        int first = 0;
        long offset = 0;
        for (int node = 0; node < nodes.Length; node++)
        {
            int start = amalgamation.Starts[node], end = amalgamation.Starts[node + 1], columns = 0;
            List<Waiting> children = waiting[node] ?? [];
            int[] below = GroupsBelow(start, end, children);
            for (int place = start; place < end; columns += sizes[place++]) frontRows[place] = columns;
            int row = Panel.RoundUp(columns);
            foreach (int place in below) (frontRows[place], row) = (row, row + sizes[place]);

            foreach (Waiting child in children) child.Node.RowsInParent = Expand(child.GroupsBelow, frontRows);
            int[] rowSlots = Expand(below, slots);
            var shape = new FrontShape(columns, rowSlots.Length);
            nodes[node] = new()
            {
                First = first,
                Shape = shape,
                Slot = slots[start],
                RowSlots = rowSlots,
                Children = [.. children.ConvertAll(child => child.Node)],
                Entries = MapEntries(start, end, shape),
                FactorOffset = offset,
            };
            first += columns;
            offset += shape.FactorLength;
            waiting[node] = null;
            if (parents[node] >= 0) (waiting[parents[node]] ??= []).Add(new(nodes[node], below));
        }
        return nodes;
    }

    private int[] GroupsBelow(int start, int end, List<Waiting> children)
    {
        int count = 0;
        for (int place = start; place < end; place++)
            foreach (int neighbour in pattern.Groups.Neighbours(order[place])) Include(placeOf[neighbour]);
        foreach (Waiting child in children)
            foreach (int place in child.GroupsBelow) Include(place);
        Array.Sort(list, 0, count);
        return list.AsSpan(0, count).ToArray();

        void Include(int place)
        {
            if (place >= end && listedBy[place] != end) (list[count++], listedBy[place]) = (place, end);
        }
    }

    // From a number for each group's first unknown to one for each unknown.
    private int[] Expand(int[] places, int[] firsts)
    {
        int count = 0;
        foreach (int place in places) count += sizes[place];
        var numbers = new int[count];
        count = 0;
        foreach (int place in places)
            for (int i = 0; i < sizes[place]; i++) numbers[count++] = firsts[place] + i;
        return numbers;
    }

    private int[] MapEntries(int start, int end, FrontShape shape)
    {
        int count = 0;
        for (int place = start; place < end; place++)
        {
            count += sizes[place] * (sizes[place] + 1) / 2;
            foreach (int neighbour in pattern.Groups.Neighbours(order[place]))
                if (placeOf[neighbour] > place) count += sizes[place] * sizes[placeOf[neighbour]];
        }

        var entries = new int[2 * count];
        count = 0;
        for (int place = start; place < end; place++)
        {
            count += MapBlock(place, place, shape, entries.AsSpan(count));
            foreach (int neighbour in pattern.Groups.Neighbours(order[place]))
                if (placeOf[neighbour] > place) count += MapBlock(placeOf[neighbour], place, shape, entries.AsSpan(count));
        }
        return entries;
    }

    // The pattern may hold the block transposed. In either case a group's rows lie equally far from the end of each of its columns.
    private int MapBlock(int rowPlace, int columnPlace, FrontShape shape, Span<int> entries)
    {
        ReadOnlySpan<int> starts = pattern.ColumnStarts;
        int firstRow = pattern.GroupStarts[order[rowPlace]], firstColumn = pattern.GroupStarts[order[columnPlace]];
        int stored = Math.Min(firstRow, firstColumn), fromEnd = pattern.IndexOf(firstRow, firstColumn) - starts[stored + 1], count = 0;
        for (int i = 0; i < sizes[rowPlace]; i++)
        {
            int row = frontRows[rowPlace] + i;
            long target = shape.FactorOffset(row / Panel.Width) + row % Panel.Width + frontRows[columnPlace] * Panel.Width;
            for (int j = 0, columns = rowPlace == columnPlace ? i + 1 : sizes[columnPlace]; j < columns; j++)
            {
                entries[count++] = fromEnd + (firstRow >= firstColumn ? starts[stored + j + 1] + i : starts[stored + i + 1] + j);
                entries[count++] = checked((int)(target + j * Panel.Width));
            }
        }
        return count;
    }

    private sealed record Waiting(Supernode Node, int[] GroupsBelow);
}
