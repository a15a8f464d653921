namespace FemSeismic.Numerics;

/// <summary>Solves with L and with Lᵀ on the work vector, which holds 1 or 8 vectors.</summary>
internal sealed unsafe class TreeSubstitution
{
    private const long LeastSharedEntries = 20_000;

    private readonly TreeSchedule schedule;
    private readonly FactorStorage storage;
    private readonly WorkTeam team;
    private readonly Action<int, int> forwardSubtree;
    private readonly Action<int, int> backwardSubtree;

    // One for each worker alone, and a last one for the whole team.
    private readonly FrontSubstitution[] solvers;
    private int width;

    public TreeSubstitution(SupernodalSymbolicFactor symbolic, FactorStorage storage, WorkTeam team)
    {
        (schedule, this.storage, this.team) = (symbolic.Schedule, storage, team);
        (forwardSubtree, backwardSubtree) = (ForwardSubtree, BackwardSubtree);
        var kernels = PanelKernels.For(symbolic.Width);
        solvers = new FrontSubstitution[schedule.Threads + 1];
        for (int i = 0; i <= schedule.Threads; i++) solvers[i] = new(kernels, i < schedule.Threads ? new(1) : team);
    }

    public void Forward(int vectors)
    {
        width = vectors;
        team.Run(schedule.Subtrees.Length, forwardSubtree);
        foreach (Supernode node in schedule.Top) Forward(node, 0, SolverAtTop(node));
    }

    public void Backward(int vectors)
    {
        width = vectors;
        for (int i = schedule.Top.Length - 1; i >= 0; i--) Backward(schedule.Top[i], 0, SolverAtTop(schedule.Top[i]));
        team.Run(schedule.Subtrees.Length, backwardSubtree);
    }

    private FrontSubstitution SolverAtTop(Supernode node) => solvers[node.Shape.FactorLength < LeastSharedEntries ? 0 : schedule.Threads];

    private void ForwardSubtree(int subtree, int worker)
    {
        foreach (Supernode node in schedule.Subtrees[subtree]) Forward(node, worker, solvers[worker]);
    }

    private void BackwardSubtree(int subtree, int worker)
    {
        Supernode[] nodes = schedule.Subtrees[subtree];
        for (int i = nodes.Length - 1; i >= 0; i--) Backward(nodes[i], worker, solvers[worker]);
    }

    private void Forward(Supernode node, int worker, FrontSubstitution solver)
    {
        Begin(node, worker, solver);
        foreach (Supernode child in node.Children) solver.Add(storage.UpdateOf(child, worker), child.RowsInParent);
        solver.Forward();
    }

    private void Backward(Supernode node, int worker, FrontSubstitution solver)
    {
        Begin(node, worker, solver);
        solver.Gather(storage.Work, node.RowSlots);
        solver.Backward();
    }

    private void Begin(Supernode node, int worker, FrontSubstitution solver) =>
        solver.Begin(storage.FrontOf(node, worker), storage.Work + (long)node.Slot * width, width);
}
