using static FemSeismic.Ntc.CodeEdition;

namespace FemSeismic.Ntc.Tests;

// Expected values are Tab. 3.1.II, §3.1.3 and §3.1.4.1, by hand.
public class ImposedLoadTests
{
    [Theory]
    [InlineData(NTC2018, 0.5, "H")]
    [InlineData(NTC2018, 2, "A B1")]
    [InlineData(NTC2018, 2.5, "F")]
    [InlineData(NTC2018, 3, "B2 C1")]
    [InlineData(NTC2018, 4, "A_stairs B_stairs C2 C_stairs D1")]
    [InlineData(NTC2018, 5, "C3 C4 C5 D2 G")]
    [InlineData(NTC2018, 6, "E1")]
    [InlineData(NTC2008, 4, "C2 D1")]
    [InlineData(NTC2008, 5, "C3 D2")]
    public void The_uses_that_share_a_load(CodeEdition edition, double load, string names) =>
        Assert.Equal(names.Split(' '), ImposedLoad.Table(edition).Where(row => row.Distributed == load).Select(row => row.Name));

    [Fact]
    public void A_row_is_found_by_name_in_its_edition()
    {
        Assert.Equal(new("C1", LoadCategory.C, 3, 3, 1), ImposedLoad.Named(NTC2018, "c1"));
        Assert.Equal(2, ImposedLoad.Named(NTC2008, "C1").Concentrated);
        Assert.Contains("C3", Assert.Throws<ClauseRangeException>(() => ImposedLoad.Named(NTC2008, "C5")).Fix);
    }

    [Fact]
    public void Partitions_are_smeared_up_to_5_kN_per_metre()
    {
        Near.Relative(0.4, ImposedLoad.Partitions(1));
        Near.Relative(0.8, ImposedLoad.Partitions(1.01));
        Near.Relative(2, ImposedLoad.Partitions(5));
        Assert.Throws<ClauseRangeException>(() => ImposedLoad.Partitions(5.1));
    }

    [Theory]
    [InlineData(NTC2018, LoadCategory.A, 10, 1, 2, 1)]
    [InlineData(NTC2018, LoadCategory.B, 200, 0.55, 5, 0.82)]
    [InlineData(NTC2018, LoadCategory.C, 200, 0.6, 10, 0.76)]
    [InlineData(NTC2018, LoadCategory.F, 200, 1, 5, 1)]
    [InlineData(NTC2018, LoadCategory.H, 20, 0.5, 5, 1)]
    [InlineData(NTC2008, LoadCategory.A, 200, 1, 5, 1)]
    public void Reductions(CodeEdition edition, LoadCategory category, double area, double byArea, int floors, double byFloors)
    {
        Near.Relative(byArea, ImposedLoad.AreaReduction(edition, category, area));
        Near.Relative(byFloors, ImposedLoad.StoreyReduction(edition, category, floors));
    }
}
