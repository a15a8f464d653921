using FemSeismic.Engine;
using FemSeismic.Preparation;

namespace FemSeismic.Running;

/// <summary>For each rigid floor, the point through which a lateral force on that floor alone does not turn it.</summary>
internal static class CentresOfStiffness
{
    /// <summary>By storey; null where the floor is not rigid or cannot turn.</summary>
    public static Vec3?[] Of(Workbench bench) =>
        [.. bench.Prepared.Storeys.Floors.Select(floor => bench.Model.IsPlane ? null : Of(bench, floor))];

    // By reciprocity it is the point about which a torque turns the floor.
    private static Vec3? Of(Workbench bench, Floor floor)
    {
        if (floor.Leader is not { } leader) return null;
        double[] torque = bench.Structure.Mesh.NewNodalVector();
        torque[6 * leader + 5] = 1;
        double[] unknowns = bench.Structure.Map.Reduce(torque);
        bench.Elastic.Factor.Solve(unknowns);
        var (moved, turned) = Vec6.At(bench.Structure.Map.Expand(unknowns), leader);
        return turned.Z > 0 ? bench.Model.Nodes[leader].Position + 1 / turned.Z * new Vec3(-moved.Y, moved.X, 0) : null;
    }
}
