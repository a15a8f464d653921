namespace FemSeismic.Engine.Sections;

/// <summary>A straight boundary element, on which a function is the polynomial through its values at the rule's nodes.</summary>
internal sealed class Panel(Edge edge, PanelRule rule)
{
    // In half-lengths from the middle. Beyond it Gauss's rule is accurate, and the exact recurrence would lose digits.
    private const double FarField = 16;

    private readonly (double Y, double Z) middle = edge.At(0.5);
    private readonly (double Y, double Z) normal = edge.Normal;
    private readonly double half = edge.Length / 2;

    public PanelRule Rule => rule;

    public BoundaryNode Node(int index) => new(edge.At((1 + rule.Nodes[index]) / 2), normal, half * rule.Weights[index]);

    /// <summary>For each node's polynomial N, ∫N dθ and ∫N·ln r ds, with r and θ measured from a point.</summary>
    /// <param name="own">The point lies on this panel, where the first integral is a principal value.</param>
    public void Integrate((double Y, double Z) point, bool own, Span<double> angle, Span<double> logarithm)
    {
        // The point is w = u + i·v, with the panel on −1..1 of the real axis.
        double dy = (point.Y - middle.Y) / half, dz = (point.Z - middle.Z) / half;
        double u = dz * normal.Y - dy * normal.Z, v = own ? 0 : -dy * normal.Y - dz * normal.Z;
        if (u * u + v * v < FarField * FarField)
        {
            IntegrateExactly(u, v, own, angle, logarithm);
            return;
        }
        for (int j = 0; j < rule.Order; j++)
        {
            double gap = rule.Nodes[j] - u, squared = gap * gap + v * v;
            angle[j] = rule.Weights[j] * v / squared;
            logarithm[j] = rule.Weights[j] * half * Math.Log(half * half * squared) / 2;
        }
    }

    // p(k) = ∫xᵏ/(x − w) dx obeys p(k + 1) = w·p(k) + ∫xᵏ dx. Im p(k) is ∫xᵏ dθ, and ∫xᵏ·ln r follows by parts.
    private void IntegrateExactly(double u, double v, bool own, Span<double> angle, Span<double> logarithm)
    {
        double logEnd = Math.Log(half * half * ((1 - u) * (1 - u) + v * v)) / 2;
        double logStart = Math.Log(half * half * ((1 + u) * (1 + u) + v * v)) / 2;
        double real = logEnd - logStart, imaginary = own ? 0 : Math.Atan2(2 * v, u * u + v * v - 1);
        angle.Clear();
        logarithm.Clear();
        for (int k = 0; k < rule.Order; k++)
        {
            bool even = k % 2 == 0;
            double angleMoment = imaginary;
            (real, imaginary) = (u * real - v * imaginary + (even ? 2.0 / (k + 1) : 0), u * imaginary + v * real);
            double logMoment = half * (logEnd + (even ? logStart : -logStart) - real) / (k + 1);
            for (int j = 0; j < rule.Order; j++)
            {
                double coefficient = rule.Polynomial(j)[k];
                angle[j] += coefficient * angleMoment;
                logarithm[j] += coefficient * logMoment;
            }
        }
    }
}
