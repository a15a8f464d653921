namespace FemSeismic.Engine;

/// <summary>A spring midway between two nodes, on rigid arms, so that a rigid motion does not strain it.</summary>
internal sealed class LinkElement(NodeLink link, Vec3 span) : IElement
{
    public IReadOnlyList<int> Nodes { get; } = [link.Start, link.End];

    public void Stiffness(Span<double> matrix)
    {
        for (int j = 0; j < 12; j++)
        {
            var (start, end) = Forces(Vec6.Axis(j), Vec6.Axis(j - 6));
            start.WriteAt(matrix, 2 * j);
            end.WriteAt(matrix, 2 * j + 1);
        }
    }

    /// <summary>Adds what the nodes exert on the link, and returns what the link exerts on its first node.</summary>
    public Vec6 AddForces(ReadOnlySpan<double> displacements, Span<double> forces)
    {
        var (start, end) = Forces(Vec6.At(displacements, link.Start), Vec6.At(displacements, link.End));
        start.AddAt(forces, link.Start);
        end.AddAt(forces, link.End);
        return -start;
    }

    private (Vec6 Start, Vec6 End) Forces(Vec6 start, Vec6 end)
    {
        Vec3 arm = 0.5 * span;
        Vec6 force = link.Stiffness.Times(end.MotionAt(-arm) - start.MotionAt(arm));
        return (-force.LoadFrom(arm), force.LoadFrom(-arm));
    }
}
