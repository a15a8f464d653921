using System.Globalization;
using static FemSeismic.Ntc.CodeEdition;
using static FemSeismic.Ntc.CombinationRule;

namespace FemSeismic.Ntc.Tests;

// Expected factors are [2.5.1] to [2.5.6] written out by hand, with Tab. 2.5.I and 2.6.I.
public class ActionCombinationsTests
{
    private static readonly DesignAction Dead = new("dead", LoadKind.G1);
    private static readonly DesignAction Finishes = new("finishes", LoadKind.G2);
    private static readonly DesignAction Homes = new("homes", LoadKind.Q, LoadCategory.A);
    private static readonly DesignAction Snow = new("snow", LoadKind.Snow);
    private static readonly DesignAction East = new("east", LoadKind.Wind) { Group = "wind" };
    private static readonly DesignAction West = East with { Name = "west" };

    [Theory]
    [InlineData(NTC2018, Uls, "1.3 1.5|1.3 0.8|1 1.5|1 0.8")]
    [InlineData(NTC2008, Uls, "1.3 1.5|1.3 0|1 1.5|1 0")]
    [InlineData(NTC2018, Equilibrium, "1.1 1.5|1.1 0.8|0.9 1.5|0.9 0.8")]
    [InlineData(NTC2018, Geotechnical, "1 1.3|1 0.8")]
    [InlineData(NTC2018, Characteristic, "1 1")]
    public void Permanent_loads_are_favourable_or_not(CodeEdition edition, CombinationRule rule, string expected) =>
        Assert.Equal(expected, Text(edition, rule, Dead, Finishes));

    [Theory]
    [InlineData(Uls, "1.5 0.75|1.5 0|1.05 1.5|0 1.5")]
    [InlineData(Geotechnical, "1.3 0.65|1.3 0|0.91 1.3|0 1.3")]
    [InlineData(Characteristic, "1 0.5|1 0|0.7 1|0 1")]
    [InlineData(Frequent, "0.5 0|0.3 0.2|0 0.2")]
    [InlineData(QuasiPermanent, "0.3 0")]
    public void Each_variable_action_leads_in_turn(CombinationRule rule, string expected) =>
        Assert.Equal(expected, Text(NTC2018, rule, Homes, Snow));

    [Theory]
    [InlineData(Uls, LoadCategory.A, "1.5 1.5|1.5 0|0 1.5")]
    [InlineData(Frequent, LoadCategory.A, "0.5 0.5|0.5 0|0 0.5")]
    [InlineData(Uls, LoadCategory.B, "1.5 1.05|1.5 0|1.05 1.5|0 1.5")]
    public void Imposed_loads_of_one_category_lead_together(CombinationRule rule, LoadCategory second, string expected) =>
        Assert.Equal(expected, Text(NTC2018, rule, Homes, Homes with { Category = second }));

    [Fact]
    public void Imposed_loads_of_one_category_stay_apart_in_a_group() =>
        Assert.Equal("1.5 0|0 1.5", Text(NTC2018, Uls, Homes with { Group = "use" }, Homes with { Group = "use" }));

    [Fact]
    public void Cases_of_a_group_never_act_together() =>
        Assert.Equal("1 0.6 0|1 0 0.6|1 0 0|0.7 1 0|0 1 0|0.7 0 1|0 0 1", Text(NTC2018, Characteristic, Homes, East, West));

    [Fact]
    public void Permanent_cases_of_a_kind_move_together_and_a_well_defined_one_takes_the_factors_of_G1() =>
        Assert.Equal("1.3 1.3 1.3|1.3 1.3 1|1 1 1.3|1 1 1", Text(NTC2018, Uls, Dead, Dead, Finishes with { IsWellDefined = true }));

    [Fact]
    public void The_seismic_combination_matches_the_seismic_mass()
    {
        DesignAction[] actions = [Dead, Finishes, Homes, Snow, East, new("test", LoadKind.Other)];
        var combination = Assert.Single(ActionCombinations.Generate(NTC2018, Seismic, actions, 1200));
        Assert.Equal([1, 1, 0.3, 0.2, 0, 0], combination.Factors);
        Assert.Equal(combination.Factors, actions.Select(action => action.SeismicFactor(1200)));
    }

    [Fact]
    public void An_accidental_action_enters_its_own_combination_only()
    {
        var impact = new DesignAction("impact", LoadKind.Other) { IsAccidental = true };
        Assert.Equal("1 0.3 1|1 0 1", Text(NTC2018, Accidental, Dead, Homes, impact));
        Assert.Equal("1 1 0|1 0 0", Text(NTC2018, Characteristic, Dead, Homes, impact));
    }

    // The n cases of one category are one action, so each is whole or absent: 2^n sets, times four permanent patterns.
    [Theory]
    [InlineData(LoadCategory.A, 4 * 64)]
    [InlineData(LoadCategory.E, 4 * 64)]
    [InlineData(LoadCategory.H, 4 * 64)]
    public void No_combination_is_missed_or_repeated(LoadCategory category, int count)
    {
        var imposed = Enumerable.Repeat(Homes with { Category = category }, 6);
        var all = ActionCombinations.Generate(NTC2018, Uls, [Dead, Finishes, .. imposed], 0);
        Assert.Equal(count, all.Count);
        Assert.Equal(count, all.DistinctBy(combination => combination.Name).Count());
    }

    [Fact]
    public void Actions_that_cannot_be_combined_are_refused()
    {
        Assert.Contains("20000", Problem(Uls, [.. Enumerable.Repeat(Homes, 40)]));
        Assert.Contains("no category", Problem(Uls, Homes with { Category = null }));
        Assert.Contains("no accidental action", Problem(Accidental, Dead));
        Assert.Contains("exclusive group", Problem(Uls, Dead with { Group = "wind" }));
    }

    [Theory]
    [InlineData(LoadKind.Q, LoadCategory.A, 0, 0.7, 0.5, 0.3)]
    [InlineData(LoadKind.Q, LoadCategory.B, 0, 0.7, 0.5, 0.3)]
    [InlineData(LoadKind.Q, LoadCategory.C, 0, 0.7, 0.7, 0.6)]
    [InlineData(LoadKind.Q, LoadCategory.D, 0, 0.7, 0.7, 0.6)]
    [InlineData(LoadKind.Q, LoadCategory.E, 0, 1.0, 0.9, 0.8)]
    [InlineData(LoadKind.Q, LoadCategory.F, 0, 0.7, 0.7, 0.6)]
    [InlineData(LoadKind.Q, LoadCategory.G, 0, 0.7, 0.5, 0.3)]
    [InlineData(LoadKind.Q, LoadCategory.H, 0, 0, 0, 0)]
    [InlineData(LoadKind.Wind, null, 0, 0.6, 0.2, 0)]
    [InlineData(LoadKind.Snow, null, 1000, 0.5, 0.2, 0)]
    [InlineData(LoadKind.Snow, null, 1001, 0.7, 0.5, 0.2)]
    [InlineData(LoadKind.Temperature, null, 0, 0.6, 0.5, 0)]
    public void Each_row_of_the_psi_table(LoadKind kind, LoadCategory? category, double altitude, double psi0, double psi1, double psi2) =>
        Assert.Equal(new(psi0, psi1, psi2), new DesignAction("case", kind, category).Psi(altitude));

    private static string Text(CodeEdition edition, CombinationRule rule, params DesignAction[] actions) =>
        string.Join('|', ActionCombinations.Generate(edition, rule, actions, 0)
            .Select(combination => string.Join(' ', combination.Factors.Select(factor => factor.ToString(CultureInfo.InvariantCulture)))));

    private static string Problem(CombinationRule rule, params DesignAction[] actions) =>
        Assert.Throws<ClauseRangeException>(() => Text(NTC2018, rule, actions)).Problem;
}
