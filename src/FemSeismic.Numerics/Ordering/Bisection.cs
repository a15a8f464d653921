namespace FemSeismic.Numerics;

/// <summary>A graph's vertices split into two sides, with no edge between them, and a separator.</summary>
internal sealed class Bisection
{
    public const byte Right = 0;
    public const byte Left = 1;
    public const byte Separator = 2;

    private readonly int[] weights = new int[3];

    public Bisection(Graph graph, byte[] sides)
    {
        (Graph, Sides) = (graph, sides);
        for (int vertex = 0; vertex < sides.Length; vertex++) weights[sides[vertex]] += graph.Weights[vertex];
    }

    public Graph Graph { get; }

    public byte[] Sides { get; }

    /// <summary>The separator's weight times a mild penalty on imbalance: the sides' sum over their geometric mean.</summary>
    public double Cost =>
        (weights[Separator] + 0.5) * (weights[Left] + weights[Right] + 0.5) / Math.Sqrt((double)weights[Left] * weights[Right]);

    public int WeightOf(byte side) => weights[side];

    public void Move(int vertex, byte side)
    {
        weights[Sides[vertex]] -= Graph.Weights[vertex];
        weights[side] += Graph.Weights[vertex];
        Sides[vertex] = side;
    }
}
