namespace FemSeismic.Engine.Sections;

/// <summary>Gauss–Legendre nodes on −1..1, and the Lagrange polynomials through them.</summary>
internal sealed class PanelRule
{
    public const int HighestOrder = 4;

    private readonly double[] nodes;
    private readonly double[] weights;
    private readonly double[] coefficients;

    private PanelRule(double[] nodes, double[] weights)
    {
        (this.nodes, this.weights) = (nodes, weights);
        coefficients = new double[Order * Order];
        for (int j = 0; j < Order; j++)
        {
            var polynomial = coefficients.AsSpan(j * Order, Order);
            polynomial[0] = 1;
            for (int m = 0; m < Order; m++)
            {
                if (m == j) continue;
                for (int k = Order - 1; k >= 0; k--)
                    polynomial[k] = ((k > 0 ? polynomial[k - 1] : 0) - nodes[m] * polynomial[k]) / (nodes[j] - nodes[m]);
            }
        }
    }

    public static PanelRule Linear { get; } = new([-0.5773502691896257, 0.5773502691896257], [1, 1]);

    public static PanelRule Cubic { get; } = new(
        [-0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526],
        [0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538]);

    /// <summary>The number of nodes.</summary>
    public int Order => nodes.Length;

    public ReadOnlySpan<double> Nodes => nodes;

    public ReadOnlySpan<double> Weights => weights;

    /// <summary>The polynomial that is 1 at this node and 0 at the others, by rising powers.</summary>
    public ReadOnlySpan<double> Polynomial(int node) => coefficients.AsSpan(node * Order, Order);
}
