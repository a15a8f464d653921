using FemSeismic.Convergence;
using static FemSeismic.Convergence.ShellGrid;
using static FemSeismic.Tests.Plates;

namespace FemSeismic.Tests;

public class ShellPitfallTests
{
    private static readonly Point[] Skewed = [new(0, 0, 0), new(2, 0, 0), new(2.5, 1, 0), new(0.3, 1.2, 0)];

    // A 1 m beam from a top corner of a wall, with 10 kN at its tip.
    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void A_beams_moment_reaches_the_supports_through_the_drilling_rotation(string tiling)
    {
        foreach (int n in new[] { 1, 2, 5 })
        {
            Project model = WithBeam(tiling, n, embedded: 0);

            Response response = model.Under(new() { Nodal = [new() { Node = "tip", Fz = -10 }] });

            Near.Relative(10, response.ReactionSum.Z, 1e-8);
            Near.Relative(-10, response.Reactions.Sum(at => at.Value.My - (model.Nodes[at.Id].X - 1) * at.Value.Fz), 1e-8);
        }
    }

    // The wall's top turns by M·H/(E·I), with M = 15 kN·m about its axis.
    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void A_beam_on_one_node_is_reported_and_one_carried_into_the_wall_is_fixed(string tiling)
    {
        Assert.Contains("nearly a hinge", Assert.Single(Analyser.Check(WithBeam(tiling, 4, embedded: 0)), IsOn("members")).Cause);
        Project embedded = WithBeam(tiling, 4, embedded: 4);

        Assert.DoesNotContain(Analyser.Check(embedded), IsOn("members"));
        Near.Relative(15 * 3 / (E * 0.2 / 12),
            embedded.Under(new() { Nodal = [new() { Node = "tip", Fz = -10 }] }).Displacements[Id(2, 12)].Ry, 0.05);
    }

    [Theory]
    [InlineData(4, 0, 23.5)]
    [InlineData(4, 0.05, 23.5)]
    [InlineData(3, 0, 10)]
    public void The_order_of_the_nodes_changes_nothing_but_the_sense_of_a_pressure(int count, double lift, double load)
    {
        Response first = One(lift, [.. Enumerable.Range(1, count)]).Under(Loads(1));
        Near.Relative(load, One(lift, [.. Enumerable.Range(1, count)]).Under(OnAll(pz: -10)).ReactionSum.Z, lift == 0 ? 1e-9 : 1e-3);

        foreach (var (start, sense) in Enumerable.Range(0, count).SelectMany(start => new[] { (start, 1), (start, -1) }))
        {
            int[] order = [.. Enumerable.Range(0, count).Select(i => 1 + (start + count + sense * i) % count)];
            Response other = One(lift, order).Under(Loads(sense));

            AssertClose(first.Displacements["3"].Values(), other.Displacements["3"].Values(), 1e-12);
            AssertClose(first.Shells["a"].Top.Values(), other.Shells["a"].Top.Values(), 1e-9);
            AssertClose([first.Shells["a"].Vx, first.Shells["a"].Vy], [other.Shells["a"].Vx, other.Shells["a"].Vy], 1e-7);
        }

        static LoadCase Loads(int sense) =>
            new() { Shell = [new() { Shell = "a", Px = 30, Pz = -10, Pressure = 4 * sense, Difference = 5 }] };
    }

    [Theory]
    [MemberData(nameof(Tilings), MemberType = typeof(Plates))]
    public void A_curved_shell_that_is_turned_in_space_deforms_alike(string tiling)
    {
        static Point Turned(Point p) => new((2 * p.X - p.Y + 2 * p.Z) / 3, (2 * p.X + 2 * p.Y - p.Z) / 3, (-p.X + 2 * p.Y + 2 * p.Z) / 3);
        Point Tip(Func<Point, Point> turn)
        {
            var grid = new ShellGrid(4, 4, Enum.Parse<Tiling>(tiling), (u, v) => turn(new(3 * u, 2 * v, u * v + u * u)))
            { Distortion = 0.2 };
            Displacement tip = grid.OnItsBase(0.1).Under(OnAll(pressure: 1, temperature: 30)).Displacements[Id(4, 4)];
            return new(tip.Ux, tip.Uy, tip.Uz);
        }

        var (expected, found) = (Turned(Tip(p => p)), Tip(Turned));

        AssertClose([expected.X, expected.Y, expected.Z], [found.X, found.Y, found.Z], 1e-11);
    }

    [Theory]
    [InlineData(new[] { 1, 2, 4, 3 }, "sides cross", "[1, 2, 3, 4]")]
    [InlineData(new[] { 1, 3, 2, 4 }, "sides cross", "[1, 2, 3, 4]")]
    [InlineData(new[] { 1, 2, 3, 3 }, "It joins", "three or four different nodes")]
    [InlineData(new[] { 1, 2 }, "It joins", "three or four different nodes")]
    [InlineData(new[] { 1, 2, 9 }, "'9'", "")]
    public void Nodes_that_make_no_shell_are_refused(int[] order, string cause, string fix)
    {
        Diagnostic error = Assert.Single(Analyser.Check(One(0, order)), found => found.IsError);

        Assert.StartsWith("shells.a", error.Path);
        Assert.Contains(cause, error.Cause);
        Assert.Contains(fix, error.Fix);
    }

    [Fact]
    public void A_large_warp_is_reported_and_a_small_one_is_not()
    {
        Assert.DoesNotContain(Analyser.Check(One(0.05, [1, 2, 3, 4])), IsOn("shells"));
        Assert.Contains("warped", Assert.Single(Analyser.Check(One(0.3, [1, 2, 3, 4])), IsOn("shells")).Cause);
    }

    private static Predicate<Diagnostic> IsOn(string table) => found => found.Path.StartsWith(table, StringComparison.Ordinal);

    private static Project One(double lift, int[] order) => Slab("Triangles", 1, 1, 1, 1).Clamped(0.2) with
    {
        Nodes = [.. Skewed.Select((corner, i) => (Invariant($"{i + 1}"), i == 2 ? corner with { Z = lift } : corner))],
        Supports = [("1", Freedoms.Fixed), ("2", Freedoms.Fixed)],
        Shells = [("a", new Shell { Nodes = [.. order.Select(node => Invariant($"{node}"))], Section = "s" })],
    };

    // The wall is 1 m wide and 3 m high, with n cells to the metre. The beam goes on along so many of them.
    private static Project WithBeam(string tiling, int n, int embedded)
    {
        Project wall = Wall(tiling, n, 3 * n, 1, 3).OnItsBase(0.2);
        string[] line = ["tip", .. Enumerable.Range(0, embedded + 1).Select(i => Id(n - i, 3 * n))];
        return wall with
        {
            Nodes = [.. wall.Nodes, ("tip", new(2, 0, 3))],
            Sections = [.. wall.Sections, ("beam", new RectangleSection { Material = "m", B = 0.2, H = 0.4 })],
            Members = [.. line.Zip(line[1..], (a, b) => (a, new Member { Nodes = [a, b], Section = "beam" }))],
        };
    }
}
