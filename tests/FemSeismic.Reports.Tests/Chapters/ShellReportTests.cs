using static System.FormattableString;

namespace FemSeismic.Reports.Tests.Chapters;

public class ShellReportTests
{
    // By statics, 2 kN/m² down a wall of 4 m × 4 m is 32 kN across its base, and 2 × 3 = 6 kN/m at the centre of the lower shells.
    [Fact]
    public void A_wall_shows_its_plate_its_cut_and_its_forces()
    {
        var page = Page.Of(Analyser.Run(Wall(2), cancellation: TestContext.Current.CancellationToken));

        Assert.Equal("4", page.Fact("Shells"));
        Assert.Contains("Thickness mm: 200", page.Table("Plate sections").Row(0));
        Assert.Equal(["Cut: base", "From m: 0, 0, 0", "To m: 4, 0, 0", "Towards: up"], page.Table("Cuts").Row(0));
        Assert.Equal("N kN: -32.00", page.Table("Forces across cuts").Row(0)[1].Replace('−', '-'));
        var extremes = page.Table("Extreme values").Texts("td").Select(cell => cell.Replace('−', '-'));
        Assert.Equal("-6.000", extremes.SkipWhile(cell => cell != "Ny [kN/m]").ElementAt(1));
        Assert.Equal([4, 4], page.QuerySelectorAll("g.panels").Select(faces => faces.ChildElementCount));
        Assert.Contains("The strength of shells was not checked", page.TextContent, StringComparison.Ordinal);
    }

    [Fact]
    public void A_fine_mesh_is_drawn_by_its_free_edges_and_a_coarse_net()
    {
        var page = Page.Of(Analyser.Run(Wall(52), cancellation: TestContext.Current.CancellationToken));

        Assert.Empty(page.QuerySelectorAll("g.panels"));
        Assert.Equal([4 * 52, 4 * 52], page.QuerySelectorAll("path.shell-edges").Select(edges => edges.Lines().Length));
        Assert.InRange(page.One("path.shell-net").Lines().Length, 100, 1000);
    }

    private static Project Wall(int divisions)
    {
        static string Id(int i, int k) => Invariant($"{i}_{k}");
        var grid = (from i in Enumerable.Range(0, divisions + 1) from k in Enumerable.Range(0, divisions + 1) select (i, k)).ToList();
        return new()
        {
            Materials = [("m", new ElasticMaterial { E = 30000, Nu = 0 })],
            Sections = [("wall", new PlateSection { Thickness = 0.2, Material = "m" })],
            Nodes = [.. grid.Select(at => (Id(at.i, at.k), new Point(4.0 * at.i / divisions, 0, 4.0 * at.k / divisions)))],
            Supports = [.. grid.Where(at => at.k == 0).Select(at => (Id(at.i, 0), Freedoms.Fixed))],
            Shells =
            [
                .. grid.Where(at => at.i > 0 && at.k > 0).Select(at => (Id(at.i, at.k), new Shell
                {
                    Nodes = [Id(at.i - 1, at.k - 1), Id(at.i, at.k - 1), Id(at.i, at.k), Id(at.i - 1, at.k)],
                    Section = "wall",
                })),
            ],
            Cuts = [("base", new Cut { From = new(0, 0, 0), To = new(4, 0, 0) })],
            LoadCases = [("g", new LoadCase { Shell = [new() { Shell = "all", Pz = -2 }] })],
            Analyses = [("a", new StaticAnalysis { Loads = [("g", 1.0)] })],
        };
    }
}
