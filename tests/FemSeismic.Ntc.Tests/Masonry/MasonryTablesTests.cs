using static FemSeismic.Ntc.CodeEdition;
using static FemSeismic.Ntc.MasonryCorrections;
using static FemSeismic.Ntc.MasonryKind;

namespace FemSeismic.Ntc.Tests;

// Expected values are read from the code's tables, and multiplied or interpolated on paper.
public class MasonryTablesTests
{
    [Theory]
    [InlineData(NTC2018, Rubble, GoodMortar | Courses | TransverseConnection, 2.25, 2.25, 2.25, 1.5)]
    [InlineData(NTC2018, Rubble, Courses, 1.3, 1.3, 1, 1)]
    [InlineData(NTC2018, Rubble, Injection | ReinforcedPlaster, 3.5, 3.5, 3.5, 3.5)]
    [InlineData(NTC2018, Rubble, Courses | Injection | ReinforcedPlaster, 4.55, 4.55, 3.5, 3.5)]
    [InlineData(NTC2018, Rubble, TransverseConnection | ReinforcedPlaster | ReinforcedRepointing, 2.5, 2.5, 2.5, 2.5)]
    [InlineData(NTC2018, Rubble, ReinforcedRepointing | ThroughStones, 1.6, 1.6, 1.6, 1.3)]
    [InlineData(NTC2018, SplitStone, ThroughStones | TransverseRods, 1.3, 1.3, 1.3, 1)]
    [InlineData(NTC2018, SplitStone, ThroughStones | TransverseConnection, 1.3, 1.3, 1.3, 1)]
    [InlineData(NTC2018, SplitStone, TransverseRods, 1.3, 1, 1, 1)]
    [InlineData(NTC2018, RoughStone, Wedges | PoorMortar, 0.84, 0.84, 0.84, 0.8)]
    [InlineData(NTC2018, SolidBrick, ThickJoints | PoorMortar, 0.49, 0.49, 0.49, 0.64)]
    [InlineData(NTC2018, SolidBrick, GoodMortar, 1.624505, 1.624505, 1.624505, 1.624505)]
    [InlineData(NTC2008, SolidBrick, ThinJoints | PoorCore, 1.05, 0.875, 1.05, 1.05)]
    [InlineData(NTC2008, SoftStone, GoodMortar | Injection, 1.7, 1.7, 1.7, 1.7)]
    public void Corrections_combine_by_the_codes_rules(CodeEdition edition, MasonryKind kind, MasonryCorrections asked,
        double fm, double tau0, double fv0, double moduli)
    {
        var factors = new CorrectionFactors(kind, edition, asked, mortarStrength: 4);

        Assert.Equal(None, factors.Untabulated);
        foreach (var (parameter, expected) in Enum.GetValues<MasonryParameter>().Zip([fm, tau0, fv0, moduli, moduli]))
            Near.Relative(expected, factors.AsBuilt(parameter) * factors.Strengthening(parameter), 1e-6);
    }

    [Theory]
    [InlineData(NTC2018, SolidBrick, Courses)]
    [InlineData(NTC2018, SemisolidBrick, Injection)]
    [InlineData(NTC2018, Rubble, Wedges | ThickJoints | ThinJoints | PoorCore)]
    [InlineData(NTC2008, Rubble, PoorMortar | ReinforcedRepointing | TransverseRods)]
    public void A_blank_cell_gives_no_factor(CodeEdition edition, MasonryKind kind, MasonryCorrections asked) =>
        Assert.Equal(asked, new CorrectionFactors(kind, edition, asked).Untabulated);

    // The tables make G a third of E in stone and solid brick, and a quarter to a third in the rest.
    [Fact]
    public void Every_row_is_in_order_and_in_proportion()
    {
        var rows = Enum.GetValues<MasonryKind>().Select(kind => MasonryType.Of(kind, NTC2008))
            .Concat(Enum.GetValues<MasonryKind>().Where(kind => kind <= SemisolidBrick).Select(kind => MasonryType.Of(kind, NTC2018)));
        Assert.All(rows, row =>
        {
            foreach (var range in Enum.GetValues<MasonryParameter>().Select(parameter => row[parameter] ?? (1, 1)))
                Assert.InRange(range.Item2 / range.Item1, 1, 2.61);
            Assert.InRange(row.G.Min / row.E.Min, 0.249, 0.334);
            Assert.InRange(row.G.Max / row.E.Max, 0.249, 0.334);
            Assert.True(row.Units.Fb > row.Fm.Max);
        });
    }

    // [C8.5.4.3]: (3·4 + 2·3)/(3 + 2). Updating by one method and then by another gives (3 + 4/2 + 5/1)/(1 + 1/2 + 1).
    [Fact]
    public void Tests_update_the_middle_of_the_range()
    {
        Near.Relative(3.6, MasonryKnowledge.Tested(MasonryParameter.Fm, (2, 4), [(3.5, 2), (4, 2), (4.5, 2)], NTC2018));
        Near.Relative(4, MasonryKnowledge.Tested(MasonryParameter.Fm, (2, 4), [(4, 2), (5, 1)], NTC2018));
    }

    [Theory]
    [InlineData(1.5, 1.5)]
    [InlineData(3, 3.9)]
    [InlineData(3, 5.0)]
    [InlineData(1.5, 1.0, 2.0)]
    [InlineData(3, 2.0, 2.4)]
    [InlineData(4, 5.0, 6.0)]
    [InlineData(6, 5.0, 6.0, 7.0)]
    public void The_rule_of_2009_goes_by_the_number_of_tests(double expected, params double[] results) =>
        Near.Relative(expected, MasonryKnowledge.Tested(MasonryParameter.Fm, (2, 4), [.. results.Select(x => (x, 1.0))], NTC2008));

    [Theory]
    [InlineData(MasonryUnits.Clay, 2, 5, 1.2)]
    [InlineData(MasonryUnits.Stone, 2, 5, 1.0)]
    [InlineData(MasonryUnits.Clay, 12, 10, 5.86)]
    [InlineData(MasonryUnits.Clay, 30, 2.5, 7.2)]
    [InlineData(MasonryUnits.Concrete, 40, 20, 14.3)]
    [InlineData(MasonryUnits.Stone, 90, 5, 10.4)]
    public void Fk_is_interpolated(MasonryUnits units, double fbk, double mortar, double fk) =>
        Near.Relative(fk, NewMasonry.Fk(units, fbk, mortar));

    [Theory]
    [InlineData(MasonryUnits.Clay, 1.9, 5)]
    [InlineData(MasonryUnits.Clay, 41, 10)]
    [InlineData(MasonryUnits.Stone, 35, 2.5)]
    [InlineData(MasonryUnits.Clay, 10, 2)]
    public void Fk_is_never_extrapolated(MasonryUnits units, double fbk, double mortar) =>
        Assert.Throws<ClauseRangeException>(() => NewMasonry.Fk(units, fbk, mortar));

    [Theory]
    [InlineData(NTC2018, MasonryUnits.Clay, 10, BedJoints.Ordinary, false, 0.30)]
    [InlineData(NTC2018, MasonryUnits.Clay, 5, BedJoints.Ordinary, true, 0.10)]
    [InlineData(NTC2018, MasonryUnits.Stone, 2.5, BedJoints.Ordinary, false, 0.15)]
    [InlineData(NTC2018, MasonryUnits.Aac, 5, BedJoints.Thin, false, 0.20)]
    [InlineData(NTC2018, MasonryUnits.Clay, 15, BedJoints.Lightweight, false, 0.15)]
    [InlineData(NTC2008, MasonryUnits.Clay, 10, BedJoints.Ordinary, false, 0.20)]
    public void Fvk0_goes_by_units_mortar_and_joints(CodeEdition edition, MasonryUnits units, double mortar, BedJoints joints, bool dry,
        double fvk0) => Near.Relative(fvk0, NewMasonry.Fvk0(units, 10, mortar, joints, dry, edition));

    [Fact]
    public void Thin_joints_in_clay_need_a_strong_mortar() =>
        Assert.Throws<ClauseRangeException>(() => NewMasonry.Fvk0(MasonryUnits.Clay, 10, 5, BedJoints.Thin, false, NTC2018));
}
