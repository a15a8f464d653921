namespace FemSeismic.Engine.Sections;

/// <summary>Saint-Venant's torsion and flexure by boundary elements. Flexure is at ν = 0, where a rectangle has 5A/6.</summary>
internal static class SaintVenantProblem
{
    /// <param name="bending">The outline's second moments.</param>
    public static ShearConstants Solve(SectionOutline outline, SectionProperties bending)
    {
        var panels = BoundaryMesh.Of(outline);
        var collocation = new List<BoundaryNode>();
        foreach (var panel in panels)
            for (int j = 0; j < panel.Rule.Order; j++) collocation.Add(panel.Node(j));
        var nodes = collocation.ToArray();

        double determinant = bending.Iy * bending.Iz - bending.Iyz * bending.Iyz;
        var alongY = new Flexure(bending.Iy / determinant, -bending.Iyz / determinant);
        var alongZ = new Flexure(-bending.Iyz / determinant, bending.Iz / determinant);
        double[][] fluxes =
            [Array.ConvertAll(nodes, WarpingFlux), Array.ConvertAll(nodes, alongY.Flux), Array.ConvertAll(nodes, alongZ.Flux)];
        double[][] solutions = NeumannProblem.Solve(panels, nodes, fluxes);

        double torsion = bending.Iy + bending.Iz; // J = Ip − ∮ω·∂ω/∂n ds, for the warping function ω
        double energyY = 0, energyZ = 0;
        for (int i = 0; i < nodes.Length; i++)
        {
            torsion -= nodes[i].Weight * solutions[0][i] * fluxes[0][i];
            energyY += nodes[i].Weight * alongY.Energy(nodes[i], solutions[1][i]);
            energyZ += nodes[i].Weight * alongZ.Energy(nodes[i], solutions[2][i]);
        }
        return new(torsion, 1 / energyY, 1 / energyZ);
    }

    private static double WarpingFlux(BoundaryNode node) => node.Point.Z * node.Normal.Y - node.Point.Y * node.Normal.Z;

    /// <summary>
    /// Under a unit shear force the bending stress changes along the beam by A·y + B·z. The shear stress is ∇(u − P), with
    /// P = (A·y³ + B·z³)/6 and u harmonic; none crosses the boundary, so ∂u/∂n = ∂P/∂n.
    /// </summary>
    private sealed record Flexure(double A, double B)
    {
        public double Flux(BoundaryNode node)
        {
            var ((y, z), normal, _) = node;
            return (A * y * y * normal.Y + B * z * z * normal.Z) / 2;
        }

        /// <summary>The integrand that turns 1/Av = ∫|∇(u − P)|² dA into an integral round the boundary.</summary>
        public double Energy(BoundaryNode node, double u)
        {
            var ((y, z), normal, _) = node;
            double particular = (A * y * y * y + B * z * z * z) / 6;
            return (u - 2 * particular) * Flux(node) + (A * A * Math.Pow(y, 5) * normal.Y + B * B * Math.Pow(z, 5) * normal.Z) / 20;
        }
    }
}
