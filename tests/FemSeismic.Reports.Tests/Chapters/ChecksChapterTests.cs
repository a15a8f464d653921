namespace FemSeismic.Reports.Tests.Chapters;

public class ChecksChapterTests
{
    [Fact]
    public void A_check_opens_to_its_clause_formula_and_numbers()
    {
        var worst = Page.Of(new Sample().Results).One("details[open]");

        Assert.Equal(["brace", "flexural buckling", "sls", "450.0 kN", "500.0 kN", "0.900", "satisfied"], worst.Texts("summary span"));
        Assert.Equal("NTC 2018 §4.2.4.1.3.1", worst.One("cite").TextContent);
        Assert.Equal("NEd ≤ Nb,Rd = χ·A·fyk/γM1", worst.One(".formula").TextContent);
        Assert.Equal(["χ", "0.4567", "NEd", "450.0 kN", "Nb,Rd", "500.0 kN"], worst.Texts("dt, dd"));
    }

    [Fact]
    public void A_displacement_is_listed_in_millimetres_and_worked_in_metres()
    {
        var sample = new Sample();
        var check = Page.Of(sample.Results with { Checks = [sample.Check("top", 0.0125, 0.05, "drift", "m")] }).One("details[open]");

        Assert.Equal(["top", "drift", "sls", "12.50 mm", "50.00 mm", "0.250", "satisfied"], check.Texts("summary span"));
        Assert.Contains("0.01250 m", check.TextContent);
    }
}
