using FemSeismic.Convergence;
using static FemSeismic.Convergence.ShellGrid;
using static FemSeismic.Tests.Plates;

namespace FemSeismic.Tests;

/// <summary>States of constant strain, which every mesh must give exactly.</summary>
public class ShellPatchTests
{
    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void A_distorted_mesh_takes_a_constant_strain_and_curvature_from_its_border(string tiling)
    {
        // εx, εy, γ = 1, 2, 1.5 (×1e-4); the curvatures w,xx, w,yy, 2w,xy = 2, −1, 3 (×1e-4).
        static Displacement Field(Point p) => new(1e-4 * (p.X + 0.5 * p.Y), 1e-4 * (p.X + 2 * p.Y),
            1e-4 * (p.X * p.X - p.Y * p.Y / 2 + 1.5 * p.X * p.Y), 1e-4 * (1.5 * p.X - p.Y), -1e-4 * (2 * p.X + 1.5 * p.Y), 0.25e-4);
        ShellGrid grid = Slab(tiling, 4, 4, 3, 2) with { Distortion = 0.24 };
        foreach (double t in new[] { 0.005, 0.2, 2 })
        {
            Response response = grid.Clamped(t).Under(Imposed(grid, Field));

            Assert.All(grid.Nodes, node =>
                AssertClose(Field(grid.At(node.I, node.J)).Values(), response.Displacements[Id(node.I, node.J)].Values(), 1e-11));
            double c = 1e-4 * E * t / (1 - Nu * Nu), d = 1e-4 * Bending(t);
            Assert.All(response.Shells.Values, shell =>
            {
                AssertClose([c * (1 + 2 * Nu), c * (2 + Nu), c * 1.5 * (1 - Nu) / 2], shell.Membrane.Values(), 1e-8 * c);
                AssertClose([d * (2 - Nu), d * (2 * Nu - 1), d * 3 * (1 - Nu) / 2], shell.Moment.Values(), 1e-7 * d);
                AssertClose([0, 0], [shell.Vx, shell.Vy], 1e-5 * d);
            });
        }
    }

    // Hooke's law for an orthotropic sheet, in axes turned by 30°, under εX = 1e-4 alone.
    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void Ey_and_a_given_G_act_in_the_axes_that_angle_turns(string tiling)
    {
        ShellGrid grid = Slab(tiling, 3, 3, 3, 2) with { Distortion = 0.2 };
        Project model = grid.Clamped(0.5).WithShells(shell => shell with { Angle = 30 }) with
        {
            Materials = [("m", new ElasticMaterial { E = 3000, G = 400, Nu = 0.2 })],
            Sections = [("s", new PlateSection { Material = "m", Thickness = 0.5, Ey = 1500 })],
        };

        Response response = model.Under(Imposed(grid, p => new(1e-4 * p.X, 0, 0, 0, 0, 0)));

        Assert.All(response.Shells.Values, shell => AssertClose([0.75e-4, 0.25e-4, -Math.Sqrt(0.75) * 1e-4],
            [(shell.Top.X - 0.2 * shell.Top.Y) / 3000, shell.Top.Y / 1500 - 0.2 * shell.Top.X / 3000, shell.Top.XY / 400], 1e-13));
    }

    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void A_free_slab_follows_heat_without_stress(string tiling)
    {
        ShellGrid grid = Slab(tiling, 3, 3, 3, 2) with { Distortion = 0.2 };

        Response response = grid.Model(Isotropic, 0.2, (i, j) => If(i + j == 0, Freedoms.Fixed))
            .Under(OnAll(temperature: 20, difference: 10));

        // The warmer top makes a dome: w = −κ·r²/2, with κ = α·ΔT/t.
        double strain = Alpha * 20, k = Alpha * 10 / 0.2;
        AssertClose([3 * strain, 2 * strain, -k * 13 / 2, -2 * k, 3 * k, 0], response.Displacements[Id(3, 3)].Values(), 1e-11);
        Assert.All(response.Shells.Values, shell => AssertClose(new double[6], [.. shell.Top.Values(), .. shell.Bottom.Values()], 1e-8));
    }

    [Fact]
    public void A_free_warped_shell_expands_without_stress()
    {
        var grid = new ShellGrid(2, 2, Tiling.Quadrilaterals, (u, v) => new(2 * u, 2 * v, 0.6 * u * v));

        Response response = grid.Model(Isotropic, 0.2, (i, j) => If(i + j == 0, Freedoms.Fixed)).Under(OnAll(temperature: 10));

        AssertClose([2e-4, 2e-4, 0.6e-4, 0, 0, 0], response.Displacements[Id(2, 2)].Values(), 1e-12);
        Assert.All(response.Shells.Values, shell => AssertClose(new double[3], shell.Top.Values(), 1e-8));
    }

    // σ = −E·α·T/(1 − ν) at each face's own temperature, 25 and 15 °C.
    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void A_clamped_slab_is_compressed_most_on_its_warmer_face(string tiling)
    {
        Response response = (Slab(tiling, 3, 3, 3, 2) with { Distortion = 0.2 }).Clamped(0.2).Under(OnAll(temperature: 20, difference: 10));

        double perDegree = -E / 1000 * Alpha / (1 - Nu);
        Assert.All(response.Shells.Values, shell => AssertClose(
            [25 * perDegree, 25 * perDegree, 0, 15 * perDegree, 15 * perDegree, 0],
            [.. shell.Top.Values(), .. shell.Bottom.Values()], 1e-8));
    }

    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void A_raft_under_its_own_weight_sinks_evenly(string tiling)
    {
        Project raft = (Slab(tiling, 4, 4, 6, 4) with { Distortion = 0.2 }).Model(Isotropic, 0.4, (_, _) => InPlane)
            .WithShells(shell => shell with { Subgrade = 20_000 });

        Response response = raft.Under(new() { SelfWeight = true });

        Assert.All(response.Displacements.Values, u => Near.Relative(-UnitWeight * 0.4 / 20_000, u.Uz));
        Near.Relative(UnitWeight * 0.4 * 24, response.ReactionSum.Z);
    }

    private static LoadCase Imposed(ShellGrid grid, Func<Point, Displacement> field) => new()
    {
        Settlements =
        [
            .. from node in grid.Nodes
               where grid.IsOnBorder(node.I, node.J)
               let u = field(grid.At(node.I, node.J))
               select new Settlement { Node = Id(node.I, node.J), Ux = u.Ux, Uy = u.Uy, Uz = u.Uz, Rx = u.Rx, Ry = u.Ry, Rz = u.Rz },
        ],
    };
}
