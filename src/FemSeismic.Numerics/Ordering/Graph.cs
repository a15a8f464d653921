namespace FemSeismic.Numerics;

/// <summary>An undirected graph without loops, in compressed rows. A vertex weighs as many unknowns as it stands for.</summary>
internal sealed class Graph(int[] starts, int[] adjacent, int[] weights)
{
    public int[] Starts { get; } = starts;

    public int[] Adjacent { get; } = adjacent;

    public int[] Weights { get; } = weights;

    public int Count => Weights.Length;

    public ReadOnlySpan<int> Neighbours(int vertex) => Adjacent.AsSpan(Starts[vertex], Starts[vertex + 1] - Starts[vertex]);
}
