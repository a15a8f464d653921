using FemSeismic.Convergence;
using static FemSeismic.Convergence.ShellGrid;
using static FemSeismic.Tests.Plates;

namespace FemSeismic.Tests;

/// <summary>Slabs against the closed forms of plate theory.</summary>
public class PlateTests
{
    // Navier's series for a 6 × 4 m slab under 10 kN/m². Shear adds (Mx + My)/((1 + ν)·κ·G·t) to the deflection, and changes no force.
    // The last two values are the errors that the manual admits, as shares of the largest moment and shear.
    [Theory]
    [InlineData("Quadrilaterals", 0.004, 0, 0.015, 0.02)]
    [InlineData("Quadrilaterals", 0.8, 0, 0.015, 0.02)]
    [InlineData("Quadrilaterals", 0.2, 0.2, 0.03, 0.1)]
    [InlineData("Triangles", 0.004, 0, 0.03, 0.15)]
    [InlineData("Triangles", 0.8, 0, 0.03, 0.15)]
    [InlineData("Triangles", 0.2, 0.2, 0.06, 0.15)]
    [InlineData("Mixed", 0.2, 0.2, 0.06, 0.2)]
    [InlineData("Mixed", 0.04, 0.2, 0.06, 0.2)]
    [InlineData("Quadrilaterals", 0.04, 0.2, 0.05, 0.15)]
    public void A_simply_supported_slab_follows_Navier(string tiling, double t, double distortion, double inMoments, double inShears)
    {
        ShellGrid grid = Slab(tiling, 24, 16, 6, 4) with { Distortion = distortion };
        Project model = grid.Model(Isotropic, t, (i, j) => InPlane | grid.Simple(i, j));

        Response response = model.Under(OnAll(pressure: 10));

        double[] middle = Navier(grid.At(12, 8));
        double sag = middle[5] / Bending(t) + (middle[0] + middle[1]) / (1 + Nu) / (5.0 / 6 * E / (2 + 2 * Nu) * t);
        double worstMoment = 0, worstShear = 0;
        foreach (var (id, shell) in response.Shells)
        {
            double[] exact = Navier(model.CentreOf(id)), found = [.. shell.Moment.Values(), shell.Vx, shell.Vy];
            double[] errors = [.. found.Zip(exact, (a, b) => Math.Abs(a - b))];
            (worstMoment, worstShear) = (Math.Max(worstMoment, errors[..3].Max()), Math.Max(worstShear, errors[3..].Max()));
            AssertClose([.. found[..3].Select(moment => 6 * moment / (t * t) / 1000)], shell.Bottom.Values(), 1e-6);
            AssertClose([.. found[..3].Select(moment => -6 * moment / (t * t) / 1000)], shell.Top.Values(), 1e-6);
        }
        Near.Relative(-sag, response.Displacements[Id(12, 8)].Uz, 0.01);
        Assert.InRange(worstMoment / middle[1], 0, inMoments);
        Assert.InRange(worstShear / Navier(new(3, 0, 0))[4], 0, inShears);
    }

    // A continuous beam of two 4 m spans under 10 kN/m: V = 15 − 10·x in the first, and the mirror image in the second.
    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void The_shear_jumps_at_an_inner_support(string tiling)
    {
        Project model = Slab(tiling, 32, 4, 8, 1)
            .Model(Isotropic with { Nu = 0 }, 0.2, (i, _) => InPlane | Freedoms.Rx | If(i % 16 == 0, Freedoms.Uz));

        Assert.All(model.Under(OnAll(pz: -10)).Shells, shell =>
        {
            double x = model.CentreOf(shell.Id).X;
            Assert.Equal(x < 4 ? 15 - 10 * x : 65 - 10 * x, shell.Value.Vx, tiling == "Quadrilaterals" ? 0.1 : 0.15 * 25);
        });
    }

    // Hertz: w = P/(8·√(k·D)) under a point load on a wide thin slab. A quarter is modelled, 6 radii of relative stiffness wide.
    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void A_raft_under_a_column_follows_Hertz(string tiling)
    {
        const double t = 0.05;
        double bed = Bending(t);
        Project raft = (Slab(tiling, 24, 24, 6, 6) with { Surface = (u, v) => new(3 * u * (1 + u), 3 * v * (1 + v), 0) })
            .Model(Isotropic, t, (i, j) => InPlane | If(i == 0, Freedoms.Ry) | If(j == 0, Freedoms.Rx))
            .WithShells(shell => shell with { Subgrade = bed });

        Response response = raft.Under(new() { Nodal = [new() { Node = Id(0, 0), Fz = -1 }] });

        Near.Relative(-4 / (8 * bed), response.Displacements[Id(0, 0)].Uz, 0.02);
    }

    // ω = π²·(m²/a² + n²/b²)·√(D/μ).
    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void Both_mass_matrices_give_the_frequencies_of_a_thin_slab(string tiling)
    {
        ShellGrid grid = Slab(tiling, 24, 16, 6, 4);
        Project model = grid.Model(Isotropic, 0.05, (i, j) => InPlane | grid.Simple(i, j));

        double[] lumped = model.Frequencies(2, MassMatrix.Lumped), consistent = model.Frequencies(2, MassMatrix.Consistent);

        for (int m = 1; m <= 2; m++)
        {
            double exact = Math.PI / 2 * (m * m / 36.0 + 1 / 16.0) * Math.Sqrt(Bending(0.05) / (UnitWeight * 0.05 / G));
            Near.Relative(exact, lumped[m - 1], 0.015);
            Near.Relative(exact, consistent[m - 1], 0.015);
            Assert.True(consistent[m - 1] > lumped[m - 1]);
        }
    }

    // Bryan: Ncr = 4·π²·D/b² for a square. Under half of it, a load in the shape of the mode deflects the plate twice as far.
    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void A_compressed_square_buckles_at_Bryans_load_and_deflects_more_before_it(string tiling)
    {
        ShellGrid grid = Slab(tiling, 16, 16, 4, 4);
        Project model = grid.Model(Isotropic, 0.04,
            (i, j) => Freedoms.Rz | If(i == 0, Freedoms.Ux) | If(i + j == 0, Freedoms.Uy) | grid.Simple(i, j));
        double critical = 4 * Math.PI * Math.PI * Bending(0.04) / 16;
        LoadCase Loads(double compression) => new()
        {
            Nodal =
            [
                .. grid.Nodes.Select(node => new NodalLoad
                {
                    Node = Id(node.I, node.J),
                    Fx = node.I == 16 ? -compression * 4 * Share(node.J, 16) : 0,
                    Fz = double.SinPi(node.I / 16.0) * double.SinPi(node.J / 16.0),
                }),
            ],
        };
        double Deflection(double compression, Geometry geometry) => model.Under(Loads(compression), geometry).Displacements[Id(8, 8)].Uz;
        var buckling = new BucklingAnalysis { Loads = [("q", 1)] };

        Near.Relative(1, model.Solve<BucklingResult>(Loads(critical), buckling).Factors[0], 0.015);
        Near.Relative(2, Deflection(critical / 2, Geometry.PDelta) / Deflection(0, Geometry.Linear), 0.015);
        Near.Relative(0.5, Deflection(-critical, Geometry.PDelta) / Deflection(0, Geometry.Linear), 0.015);
        Assert.Contains("buckles", Assert.Throws<InvalidOperationException>(() => Deflection(1.1 * critical, Geometry.PDelta)).Message);
    }

    // Greenhill: a free-standing wall buckles under its own weight at q·H³ = 7.837·D.
    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void A_wall_buckles_under_its_own_weight_at_Greenhills_height(string tiling)
    {
        Project model = Wall(tiling, 2, 20, 1, 10).OnItsBase(0.1) with { Materials = [("m", Isotropic with { Nu = 0 })] };

        BucklingResult result = model.Solve<BucklingResult>(new() { SelfWeight = true }, new BucklingAnalysis { Loads = [("q", 1)] });

        Near.Relative(7.837 * E * 0.001 / 12 / (UnitWeight * 0.1 * 1000), result.Factors[0], 0.01);
    }

    // Mx, My, Mxy, Vx, Vy, and D times the sag.
    private static double[] Navier(Point at)
    {
        double[] sum = new double[6];
        for (int m = 1; m < 100; m += 2)
        {
            var (sinX, cosX) = double.SinCosPi(m * at.X / 6);
            for (int n = 1; n < 100; n += 2)
            {
                var (sinY, cosY) = double.SinCosPi(n * at.Y / 4);
                double a = m * Math.PI / 6, b = n * Math.PI / 4, k = a * a + b * b, w = 160 / (Math.PI * Math.PI * m * n * k * k);
                ReadOnlySpan<double> terms =
                [
                    (a * a + Nu * b * b) * sinX * sinY, (b * b + Nu * a * a) * sinX * sinY, -(1 - Nu) * a * b * cosX * cosY,
                    a * k * cosX * sinY, b * k * sinX * cosY, sinX * sinY,
                ];
                for (int i = 0; i < 6; i++) sum[i] += w * terms[i];
            }
        }
        return sum;
    }
}
