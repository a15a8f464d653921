using AngleSharp.Dom;

namespace FemSeismic.Reports.Tests.Chapters;

public class SiteChapterTests
{
    private readonly IElement site = Page.Of(new Sample().Results).One("#site");

    [Fact]
    public void The_parameters_stand_under_their_symbols() => Assert.Equal(
        ["Limit state: SLV", "TR years: 475", "ag g: 0.2050", "F0: 2.470", "Tc* s: 0.355", "S: 1.396", "TB s: 0.175",
            "TC s: 0.525", "TD s: 2.420"],
        site.Table("Spectral").Row(0));

    [Fact]
    public void The_spectra_and_periods_can_be_read_off_the_axes()
    {
        IElement elastic = site.QuerySelectorAll("svg")[0], design = site.QuerySelectorAll("svg")[1];
        var corner = elastic.Read(elastic.One(".curve").Lines()[0][2]);
        var mark = design.Read(design.One(".mark").Centre());

        Assert.Equal(0.525, corner.X, 0.001);
        Assert.Equal(0.707, corner.Y, 0.001);
        Assert.Equal(0.542, elastic.Read(elastic.QuerySelector(".vertical")!.Lines()[0][0]).X, 0.001);
        Assert.Equal(0.542, mark.X, 0.001);
        Assert.Equal(0.2738, mark.Y, 0.001);
        Assert.Equal(["Period T [s]", "Sd [g]", "SLV, q = 2.50", "lin X: 0.542 s, 0.274 g"], design.Texts(".x-title, .y-title, .legend"));
    }
}
