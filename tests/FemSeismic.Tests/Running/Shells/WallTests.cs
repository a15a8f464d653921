using FemSeismic.Convergence;
using static FemSeismic.Convergence.ShellGrid;
using static FemSeismic.Tests.Plates;

namespace FemSeismic.Tests;

/// <summary>Shells loaded in their plane.</summary>
public class WallTests
{
    // A Timoshenko cantilever, 1 m wide and 4 m high: P·H³/(3·E·I) + 1.2·P·H/(G·A). Masonry's G adds 14% to the bending.
    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void A_pier_keeps_a_G_that_no_isotropic_material_has_in_2D_as_in_3D(string tiling)
    {
        Project model = Wall(tiling, 8, 32, 1, 4).OnItsBase(0.3) with { Materials = [("m", new ElasticMaterial { E = 1500, G = 200 })] };
        var loads = new LoadCase { Nodal = [.. Enumerable.Range(0, 9).Select(i => new NodalLoad { Node = Id(i, 32), Fx = Share(i, 8) })] };

        double inSpace = model.Under(loads).Displacements[Id(4, 32)].Ux;

        Near.Relative(64 / (3 * 1.5e6 * 0.025) + 1.2 * 4 / (2e5 * 0.3), inSpace, tiling == "Mixed" ? 0.03 : 0.015);
        Near.Relative(inSpace, (model with { Dimension = 2 }).Under(loads).Displacements[Id(4, 32)].Ux);
    }

    // In a wall, y is up whichever way the wall runs, so its weight is in Ny: −γ·t·(H − z).
    [Theory]
    [InlineData(0, 0, -1)]
    [InlineData(90, 1, 0)]
    [InlineData(180, 0, -1)]
    [InlineData(270, 1, 0)]
    public void A_walls_axes_do_not_follow_its_nodes(double degrees, double normalX, double normalY)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        Project model = new ShellGrid(2, 3, Tiling.Quadrilaterals, (u, v) => new(u * cos, u * sin, 3 * v))
            .Model(Isotropic with { Nu = 0 }, 0.2, (_, j) => If(j == 0, Freedoms.Fixed));

        Response response = model.Under(new() { SelfWeight = true, Shell = [new() { Shell = "s", Px = normalX, Py = normalY }] });

        // A push along +z stretches the −z face of a cantilever, and that moment falls with height.
        Assert.All(response.Shells, shell =>
        {
            double above = 3 - model.CentreOf(shell.Id).Z;
            AssertClose([0, -UnitWeight * 0.2 * above, 0], shell.Value.Membrane.Values(), 1e-8);
            Near.Relative(above * above / 2 + 0.125, shell.Value.Moment.Y, 1e-8);
            Near.Relative(-above, shell.Value.Vy, 1e-8);
        });
    }

    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void A_pushover_finds_the_linear_stiffness_and_says_that_the_shells_were_not_checked(string tiling)
    {
        var push = new LoadCase { Nodal = [new() { Node = Id(0, 4), Fx = 1 }] };
        var weight = new LoadCase { SelfWeight = true, Shell = [new() { Shell = "all", Temperature = 10 }] };
        Project model = Wall(tiling, 2, 4, 1, 3).OnItsBase(0.2);
        var analysis = new PushoverAnalysis { Pattern = LoadPattern.Uniform, Gravity = [("g", 1)], Control = Id(0, 4), Target = 0.01 };

        ProjectResults results = Analyser.Run(
            model with { Masses = [(Id(0, 4), NodalMass.Of(1))], LoadCases = [("g", weight)], Analyses = [("push", analysis)] },
            cancellation: TestContext.Current.CancellationToken);

        PushoverResult result = results.Of<PushoverResult>();
        Displacement unit = model.Under(push).Displacements[Id(0, 4)];
        Near.Relative(0.01 / unit.Ux, result.Curve.BaseShear[^1], 1e-6);
        Near.Relative(0.01 / unit.Ux * unit.Uz, result.FinalShape[Id(0, 4)].Uz, 1e-6);
        Assert.Contains("stay elastic", results.OmissionsOf("all shells"));
    }
}
