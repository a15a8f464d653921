namespace FemSeismic.Numerics;

/// <summary>
/// Consecutive columns of the factor that are stored and eliminated as one dense front. Its fields are set while the pattern is
/// analysed and only read afterwards.
/// </summary>
internal sealed class Supernode
{
    /// <summary>Its first column, in order of elimination.</summary>
    public required int First { get; init; }

    public required FrontShape Shape { get; init; }

    /// <summary>Its first row in the solves' work vector, where each supernode is padded to whole strips.</summary>
    public required int Slot { get; init; }

    /// <summary>The slots of the rows below its columns, ascending.</summary>
    public required int[] RowSlots { get; init; }

    public required Supernode[] Children { get; init; }

    /// <summary>The matrix's entries in these columns: pairs of an index among its values and an offset in the front's columns.</summary>
    public required int[] Entries { get; init; }

    public required long FactorOffset { get; init; }

    /// <summary>Where each row below its columns lies in the parent's front.</summary>
    public int[] RowsInParent { get; set; } = [];

    /// <summary>Where its update waits for the parent.</summary>
    public ScratchPlace Update { get; set; }

    /// <summary>Where its columns go when the factor is not kept.</summary>
    public ScratchPlace PassingColumns { get; set; }

    public double Operations => EliminationTree.OperationsOf(Shape.Columns, Shape.RowsBelow);
}
