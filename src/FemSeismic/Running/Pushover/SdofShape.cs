using FemSeismic.Engine;

namespace FemSeismic.Running;

/// <summary>Γ and m* of the equivalent system (C7.3.4.2), from a shape φ along the push that is 1 at the control point.</summary>
/// <param name="Mass">m* = Σm·φ, in t.</param>
/// <param name="Gamma">m*/Σm·φ²; not above 0 if the shape does not move the control point along the push.</param>
/// <param name="IsModal">Whether the shape is the fundamental mode's, or else the deflection under forces that grow with height.</param>
internal sealed record SdofShape(double Gamma, double Mass, bool IsModal)
{
    // The share of the mass that a mode's motion along the push must carry to stand for the whole: less in tall frames.
    private const double LeastInFrame = 0.6;
    private const double LeastInBuilding = 0.75;

    /// <remarks>
    /// Motion across the push is left out: with two equal periods it would halve Γ, and the demand with it. A mode that leaves much
    /// of the mass still, as those of flexible floors do, would set the whole base shear against a part of the mass.
    /// </remarks>
    public static SdofShape Of(Workbench bench, Push push)
    {
        double[] masses = bench.MovingMasses(push.Axis), control = push.Control();
        SdofShape Along(double[] shape, bool isModal)
        {
            double atControl = push.Sense * Vectors.Dot(control, shape), first = Vectors.Dot(masses, shape);
            return new(first * atControl / masses.Zip(shape, (mass, motion) => mass * motion * motion).Sum(), first / atControl, isModal);
        }

        if (bench.Prepared.Building.Frame?.WallStoreys.TrueForAll(wall => wall.IsUnderRigidFloor) != false)
        {
            SdofShape modal = Along(bench.Structure.Map.Expand(bench.Fundamental(push.Axis).Mode.Unknowns), isModal: true);
            double leastShare = bench.Prepared.Building.Frame is null ? LeastInFrame : LeastInBuilding;
            if (modal.Gamma * modal.Mass >= leastShare * masses.Sum()) return modal;
        }
        double[] forces = bench.MassMoments(push.Axis) is var moments && moments.Sum() > 0 ? moments : masses;
        return Along(bench.Elastic.Solve([new AppliedLoads(bench.Structure.Mesh, forces, [])])[0].Displacements, isModal: false);
    }
}
