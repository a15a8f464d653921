using FemSeismic.Convergence;
using FemSeismic.Ntc;
using static FemSeismic.Convergence.ShellGrid;
using static FemSeismic.Tests.Plates;

namespace FemSeismic.Tests;

/// <summary>
/// A wall 5 m wide, 3 m high and 0.3 m thick, with a window from X = 2 to 3 and Z = 1 to 2. Expected forces are those of statics.
/// For a cut along +X that looks up, y is −Y.
/// </summary>
public class CutTests
{
    private const double PerArea = UnitWeight * 0.3;

    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void A_cut_through_the_window_balances_the_wall_above_it(string tiling)
    {
        Response response = Solve(Windowed(tiling),
            ("up", Level(-1, 6, 1.5, 1)), ("down", Level(-1, 6, 1.5, -1)), ("base", Level(0, 5, 0, 1)));

        // At the top left corner act 100 kN along X, 4 kN along Y and 50 kN down.
        double[] Above(double arm, double area) => [-50 - PerArea * area, 4, -100, -10, 100 * arm - 125, -4 * arm];
        AssertClose(Above(1.5, 7), response.Cuts["up"].Values(), 1e-7);
        AssertClose(Above(3, 14), response.Cuts["base"].Values(), 1e-7);
        AssertClose(Reversed(response.Cuts["up"]), response.Cuts["down"].Values(), 1e-7);
    }

    [Theory]
    [InlineData("Quadrilaterals", 2)]
    [InlineData("Triangles", 2)]
    [InlineData("Mixed", 2)]
    [InlineData("Quadrilaterals", 1)]
    [InlineData("Triangles", 1)]
    public void A_pier_has_the_same_forces_from_either_side_of_its_foot_and_head(string tiling, int perMetre)
    {
        foreach (var (from, to) in new[] { (0.0, 2.0), (3, 5), (-0.75, 2.75) })
        {
            Response response = Solve(Windowed(tiling, perMetre), ("foot", Level(from, to, 1, 1)), ("under", Level(from, to, 1, -1)),
                ("head", Level(from, to, 2, -1)), ("over", Level(from, to, 2, 1)));

            SectionForces foot = response.Cuts["foot"], over = response.Cuts["over"];
            AssertClose(Reversed(foot), response.Cuts["under"].Values(), 1e-7);
            AssertClose(Reversed(over), response.Cuts["head"].Values(), 1e-7);
            AssertClose([over.N - 2 * PerArea, over.Vy, over.Vz, over.T, over.My - over.Vz, over.Mz - over.Vy], foot.Values(), 1e-7);
            Assert.InRange(-foot.Vz, 30, 70);
        }
    }

    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void Cuts_that_meet_at_a_node_add_up_to_the_whole(string tiling)
    {
        foreach (double z in new[] { 0, 0.5 })
        {
            Response response = Solve(Windowed(tiling),
                ("left", Level(0, 1.5, z, 1)), ("right", Level(1.5, 5, z, 1)), ("back", Level(5, 1.5, z, 1)), ("all", Level(0, 5, z, 1)));

            SectionForces left = response.Cuts["left"], right = response.Cuts["right"], all = response.Cuts["all"];
            AssertClose([all.N, all.Vy, all.Vz], [left.N + right.N, left.Vy + right.Vy, left.Vz + right.Vz], 1e-7);
            Near.Relative(right.N, response.Cuts["back"].N);
        }
    }

    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void A_cut_across_a_twisted_strip_takes_all_its_force(string tiling)
    {
        var grid = new ShellGrid(2, 8, Enum.Parse<Tiling>(tiling),
            (u, v) => new((u - 0.5) * double.CosPi((v - 0.5) / 2), (u - 0.5) * double.SinPi((v - 0.5) / 2), 4 * v));
        Project model = grid.OnItsBase(0.1) with { Cuts = [("c", Level(-1, 1, 2, 1))] };

        Response response = model.Under(new() { Nodal = [new() { Node = Id(1, 8), Fz = 10 }] });

        Near.Relative(10, double.Hypot(response.Cuts["c"].N, response.Cuts["c"].Vy), 1e-6);
    }

    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void The_modes_of_a_cut_at_the_base_combine_to_the_base_shear(string tiling)
    {
        Project model = Windowed(tiling) with
        {
            Site = Yaml.Read(Cantilever + Rock).Project.Site,
            Cuts = [("base", Level(0, 5, 0, 1))],
        };

        SeismicResult result = model.Solve<SeismicResult>(new() { Kind = LoadKind.G1, SelfWeight = true },
            new SpectrumAnalysis { Q = 1, Modes = 20, Directions = [Direction.X, Direction.Y], Eccentricity = 0 });

        DirectionResult x = result.Directions["X"], y = result.Directions["Y"];
        Assert.True(Math.Min(x.BaseShear, y.BaseShear) > 10);
        Near.Relative(x.BaseShear, x.Response.Cuts["base"].Vz, 1e-6);
        Near.Relative(y.BaseShear, y.Response.Cuts["base"].Vy, 1e-6);
    }

    // An L in plan. The shear that passes through the corner is counted once, so the two walls' cuts carry the whole weight above.
    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void A_cut_leaves_out_the_wall_that_crosses_it(string tiling)
    {
        var grid = new ShellGrid(8, 4, Enum.Parse<Tiling>(tiling), (u, v) => new(Math.Max(0, 4 * u - 2), Math.Max(0, 2 - 4 * u), 2 * v));
        Project model = grid.OnItsBase(0.3) with
        {
            Cuts = [("x", Level(-1, 3, 1, 1)), ("y", new Cut { From = new(0, -1, 1), To = new(0, 3, 1) })],
        };

        Response response = model.Under(new() { SelfWeight = true, Nodal = [new() { Node = Id(4, 4), Fx = 10 }] });

        SectionForces x = response.Cuts["x"], y = response.Cuts["y"];
        AssertClose([-4 * PerArea, -10], [x.N + y.N, x.Vz + y.Vy], 1e-8);
    }

    [Theory]
    [InlineData(0, 5, 0.75, 1, "follows no shell's edge")]
    [InlineData(1, 1, 1, 1, "follows no shell's edge")]
    [InlineData(0, 5, 3, 1, "No shell lies on that side")]
    [InlineData(0, 5, 1, 0, "No shell lies on that side")]
    [InlineData(0, 1.2, 0.5, 1, "ends part-way along an edge")]
    public void A_cut_that_would_miss_forces_is_refused(double from, double to, double z, int towards, string cause) =>
        Assert.Contains(cause, Assert.Single(
            Analyser.Check(Windowed("Mixed") with { Cuts = [("c", Level(from, to, z, towards))] }), found => found.IsError).Cause);

    [Fact]
    public void A_cut_that_leaves_the_edges_is_refused()
    {
        Project model = Wall("Quadrilaterals", 2, 2, 2, 2).OnItsBase(0.3) with { Cuts = [("c", Level(0, 2, 1, 1))] };
        model = model with { Nodes = [.. model.Nodes.Select(node => node.Id == Id(2, 1) ? (node.Id, new Point(2, 0, 1.3)) : node)] };

        Assert.Contains("passes through shell 3", Assert.Single(Analyser.Check(model), found => found.IsError).Cause);
    }

    private static Cut Level(double from, double to, double z, int towards) =>
        new() { From = new(from, 0, z), To = new(to, 0, z), Towards = new(0, 0, towards) };

    // The same section, looked at from the other side: x and y turn round.
    private static double[] Reversed(SectionForces f) => [f.N, f.Vy, -f.Vz, f.T, f.My, -f.Mz];

    private static Project Windowed(string tiling, int perMetre = 2) =>
        (Wall(tiling, 5 * perMetre, 3 * perMetre, 5, 3) with { IsOpening = (i, j) => i / perMetre == 2 && j / perMetre == 1 })
            .OnItsBase(0.3);

    private static Response Solve(Project wall, params (string, Cut)[] cuts) => (wall with { Cuts = [.. cuts] }).Under(new()
    {
        SelfWeight = true,
        Nodal = [new() { Node = wall.Nodes.Single(node => node.Value == new Point(0, 0, 3)).Id, Fx = 100, Fy = 4, Fz = -50 }],
    });
}
