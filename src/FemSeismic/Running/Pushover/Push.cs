using FemSeismic.Engine;
using FemSeismic.Preparation;

namespace FemSeismic.Running;

/// <summary>The forces and the control point of one pushover, as nodal vectors.</summary>
internal sealed class Push(Workbench bench, PushoverAnalysis analysis)
{
    /// <summary>0 for X, 1 for Y.</summary>
    public int Axis => (int)analysis.Direction / 2;

    public double Sense => (int)analysis.Direction % 2 == 0 ? 1 : -1;

    /// <summary>Of the control point above the foundation, in m.</summary>
    public double Height => (analysis.Control is { } id ? bench.Prepared.Project.Nodes[id].Z : Top.Z) - bench.Prepared.Storeys.Ground.Z;

    private Floor Top => bench.Prepared.Storeys.Floors[^1];

    /// <summary>Weights that turn displacements into that of the control point, along the push.</summary>
    public double[] Control()
    {
        double[] weights = bench.Structure.Mesh.NewNodalVector();
        if (analysis.Control is { } id) weights[6 * bench.Prepared.Project.Nodes.IndexOf(id) + Axis] = Sense;
        else AddOver(Top, Sense, weights);
        return weights;
    }

    /// <summary>The lateral forces for a base shear of 1 kN.</summary>
    public double[] Pattern()
    {
        double[] forces = Shape();
        double baseShear = 0, size = 0;
        for (int f = Axis; f < forces.Length; f += 6)
        {
            if (!bench.Structure.Map.TermsOf(f).IsEmpty) (baseShear, size) = (baseShear + forces[f], size + Math.Abs(forces[f]));
        }
        if (Math.Abs(baseShear) > 1e-9 * size) return Vectors.Scaled(Sense / baseShear, forces);
        throw new AnalysisException($"The pattern has no resultant along {(Direction)Axis} on the nodes that can move.",
            "Use another pattern or direction.");
    }

    private double[] Shape()
    {
        double[] forces = bench.Structure.Mesh.NewNodalVector();
        switch (analysis.Pattern.Kind)
        {
            case PatternKind.Uniform:
                return bench.MovingMasses(Axis);
            case PatternKind.Triangular:
                return bench.MassMoments(Axis);
            case PatternKind.Modal:
                return [.. bench.MovingMasses(Axis)
                    .Zip(bench.Structure.Map.Expand(bench.Fundamental(Axis).Mode.Unknowns), (mass, mode) => mass * mode)];
            case PatternKind.LoadCase:
                foreach (var (node, load) in bench.Prepared.LoadCases[analysis.Pattern.LoadCase].Loading.Nodal) load.AddAt(forces, node);
                return forces;
            default:
                foreach (var (floor, force) in bench.Prepared.Storeys.Floors.Zip(analysis.Pattern.FloorForces))
                    AddOver(floor, force, forces);
                return forces;
        }
    }

    private void AddOver(Floor floor, double total, double[] nodal)
    {
        for (int i = 0; i < floor.Nodes.Length; i++) nodal[6 * floor.Nodes[i] + Axis] += total * floor.Shares[i][Axis];
    }
}
