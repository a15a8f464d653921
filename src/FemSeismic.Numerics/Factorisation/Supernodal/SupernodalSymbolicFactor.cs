namespace FemSeismic.Numerics;

/// <summary>All that a multifrontal factorisation can know before it sees the values.</summary>
internal sealed class SupernodalSymbolicFactor : ISymbolicFactor
{
    public SupernodalSymbolicFactor(SymmetricPattern pattern, int threads, VectorWidth width)
    {
        (Pattern, Width) = (pattern, width);
        var amalgamation = new Amalgamation(pattern.Groups, FillReducingOrder.Choose(pattern.Groups, threads));
        Supernode[] nodes = SupernodeBuilder.Build(pattern, amalgamation);
        Schedule = new(nodes, amalgamation.Parents, threads);
        Unknowns = pattern.UnknownsOf(amalgamation.Order);
        Slots = new int[pattern.Size];
        foreach (Supernode node in nodes)
        {
            for (int i = 0; i < node.Shape.Columns; i++) Slots[node.First + i] = node.Slot + i;
            SlotCount += node.Shape.UpdateStart;
            FactorLength += node.Shape.FactorLength;
            FactorEntries += EliminationTree.EntriesOf(node.Shape.Columns, node.Shape.RowsBelow);
            Operations += node.Operations;
        }
    }

    public long FactorEntries { get; }

    public double Operations { get; }

    public MemoryBudget Memory { get; init; } = MemoryBudget.OfMachine;

    public SymmetricPattern Pattern { get; }

    public VectorWidth Width { get; }

    public TreeSchedule Schedule { get; }

    /// <summary>The unknowns in order of elimination.</summary>
    public int[] Unknowns { get; }

    /// <summary>Their rows in the solves' work vector.</summary>
    public int[] Slots { get; }

    public int SlotCount { get; }

    /// <summary>The factor's entries with the padding of its strips.</summary>
    public long FactorLength { get; }

    public IFactorisation CreateFactorisation() => new SupernodalFactorisation(this);
}
