namespace FemSeismic.Numerics;

/// <summary>The multifrontal sweep: assembles and eliminates every front, children before parents.</summary>
internal sealed unsafe class TreeElimination
{
    private const double LeastSharedOperations = 1e6;

    private readonly TreeSchedule schedule;
    private readonly FactorStorage storage;
    private readonly WorkTeam team;
    private readonly Action<int, int> eliminateSubtree;

    // One for each worker alone, and a last one for the whole team.
    private readonly FrontAssembler[] assemblers;
    private readonly FrontEliminator[] eliminators;
    private ShiftedValues values;
    private PivotSet pivots = null!;
    private bool keepsFactor;
    private CancellationToken cancellation;

    public TreeElimination(SupernodalSymbolicFactor symbolic, FactorStorage storage, WorkTeam team)
    {
        (schedule, this.storage, this.team, eliminateSubtree) = (symbolic.Schedule, storage, team, EliminateSubtree);
        var kernels = FrontKernels.For(symbolic.Width);
        assemblers = new FrontAssembler[schedule.Threads + 1];
        eliminators = new FrontEliminator[schedule.Threads + 1];
        for (int i = 0; i <= schedule.Threads; i++)
        {
            WorkTeam hands = i < schedule.Threads ? new(1) : team;
            assemblers[i] = new(hands);
            eliminators[i] = new(kernels, hands, storage.BufferOf(i % schedule.Threads));
        }
    }

    public PivotReport Run(ShiftedValues matrix, PivotSet pivotSet, bool keepFactor, CancellationToken token)
    {
        (values, pivots, keepsFactor, cancellation) = (matrix, pivotSet, keepFactor, token);
        pivots.Begin(matrix);
        team.Run(schedule.Subtrees.Length, eliminateSubtree);
        foreach (Supernode node in schedule.Top) Eliminate(node, 0, node.Operations < LeastSharedOperations ? 0 : schedule.Threads);
        GC.KeepAlive(storage);
        return pivotSet.Report();
    }

    private void EliminateSubtree(int subtree, int worker)
    {
        foreach (Supernode node in schedule.Subtrees[subtree]) Eliminate(node, worker, worker);
    }

    private void Eliminate(Supernode node, int worker, int hands)
    {
        Front front = keepsFactor ? storage.FrontOf(node, worker) : storage.PassingFrontOf(node, worker);
        assemblers[hands].Begin(front, node.Entries, values);
        foreach (Supernode child in node.Children) assemblers[hands].Add(storage.UpdateOf(child, worker), child.RowsInParent);
        eliminators[hands].Eliminate(front, pivots, node.First, cancellation);
    }
}
