using FemSeismic.Numerics;

namespace FemSeismic.Engine;

/// <summary>P-Δ statics: equilibrium on the displaced shape with small rotations, the bowing of each member included.</summary>
internal static class SecondOrderStatics
{
    private const double WaveAngle = 0.25;
    private const int MostIterations = 100;
    private const double Tolerance = 1e-9;

    /// <exception cref="AnalysisException">The structure buckles under these loads.</exception>
    public static StaticState Solve(ElasticSolver elastic, Loading loading, CancellationToken cancellation = default)
    {
        Structure structure = elastic.Structure;
        StaticState linear = elastic.Solve(loading);
        var (axial, membranes) = (linear.AxialForces(), linear.MembraneForces());
        if (GeometricStiffness.Refine(structure.Mesh, axial, 1, WaveAngle) is { } finer)
        {
            structure = new(finer, structure.Solver);
            axial = new AxialForce[finer.Beams.Count];
        }

        StaticState held = StaticState.Held(structure, AppliedLoads.Of(structure.Mesh, loading));
        IFactorisation factor = structure.Symbolic.CreateFactorisation();
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            SymmetricMatrix tangent = GeometricStiffness.Of(structure, axial, membranes);
            Vectors.AddScaled(tangent.Values, 1, structure.Stiffness.Values);
            if (factor.Factorise(tangent, cancellation).NegativePivots > 0) break;

            StaticState state = held with { SecondOrder = axial, SecondOrderShells = membranes };
            double[] unknowns = state.Residual();
            factor.Solve(unknowns);
            state = state.Moved(unknowns);

            AxialForce[] updated = state.AxialForces();
            double change = updated.Zip(axial, (a, b) => new AxialForce(a.Start - b.Start, a.End - b.End).Largest).DefaultIfEmpty().Max();
            Vec3[] inShells = state.MembraneForces();
            foreach (var (s, shell) in structure.Mesh.Shells.Index())
                change = Math.Max(change, (inShells[s] - membranes[s]).Length * Math.Sqrt(shell.Outline.Area));
            double size = Math.Max(updated.Select(force => force.Largest).DefaultIfEmpty().Max(),
                Vectors.LargestMagnitude(held.Loads.Equivalent()));
            double roundOff = 1e-14 * Vectors.LargestMagnitude(structure.Magnitudes) * Vectors.LargestMagnitude(unknowns);
            if (change <= Tolerance * size + roundOff) return state;
            (axial, membranes) = (updated, inShells);
        }
        throw new AnalysisException(
            "The structure buckles under these loads: it has no stable equilibrium on its displaced shape.",
            "Run a buckling analysis with the same loads to see the mode and its factor, then stiffen the structure.");
    }
}
