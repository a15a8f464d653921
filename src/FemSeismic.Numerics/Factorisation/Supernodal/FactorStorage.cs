namespace FemSeismic.Numerics;

/// <summary>The memory of one factorisation, in one piece. Whoever uses its addresses must keep it alive meanwhile.</summary>
#pragma warning disable CA1001 // A factorisation lives as long as results refer to it, so the buffer's finaliser frees it.
internal sealed unsafe class FactorStorage
#pragma warning restore CA1001
{
    private readonly TreeSchedule schedule;
    private readonly AlignedBuffer memory;
    private readonly long scratchStart;
    private readonly long workStart;
    private readonly long buffersStart;

    public FactorStorage(SupernodalSymbolicFactor symbolic)
    {
        schedule = symbolic.Schedule;
        scratchStart = symbolic.FactorLength;
        workStart = scratchStart + schedule.ScratchLength;
        buffersStart = workStart + (long)symbolic.SlotCount * Panel.Width;
        long length = buffersStart + (long)schedule.Threads * FrontEliminator.BufferLength;
        symbolic.Memory.RequireForFactor(length * sizeof(double), symbolic.Pattern.Size);
        memory = new(length, leftToCollector: true);
    }

    /// <summary>The solves' work vector, wide enough for a <see cref="Panel"/>.</summary>
    public double* Work => memory.Start + workStart;

    public double* BufferOf(int worker) => memory.Start + buffersStart + (long)worker * FrontEliminator.BufferLength;

    public double* UpdateOf(Supernode node, int worker) => Scratch(node.Update, worker);

    public Front FrontOf(Supernode node, int worker) => new(node.Shape, memory.Start + node.FactorOffset, UpdateOf(node, worker));

    /// <summary>A front that leaves the factor untouched.</summary>
    public Front PassingFrontOf(Supernode node, int worker) =>
        new(node.Shape, Scratch(node.PassingColumns, worker), UpdateOf(node, worker));

    private double* Scratch(ScratchPlace place, int worker) => memory.Start + scratchStart + schedule.OffsetOf(place, worker);
}
