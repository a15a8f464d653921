using static FemSeismic.Ntc.CodeEdition;
using static FemSeismic.Ntc.StructuralSystem;

namespace FemSeismic.Ntc.Tests;

public class BehaviourFactorTests
{
    // NTC 2018 Tab. 7.3.II and [7.3.2] by hand, for a regular building of several storeys, bays and slender walls. The rows RcFrame,
    // SteelVBraces and SteelEccentricBraces are also the q of Ghersi's five-storey frame and of published design examples A and C.
    [Theory]
    [InlineData(RcFrame, 5.85, 3.9, 1.5)]
    [InlineData(RcCoupledWalls, 5.4, 3.6, 1.5)]
    [InlineData(RcUncoupledWalls, 4.4, 3.0, 1.5)]
    [InlineData(RcTorsionallyFlexible, 3.0, 2.0, 4.0 / 3)]
    [InlineData(RcInvertedPendulum, 2.0, 1.5, 1.0)]
    [InlineData(RcFramedInvertedPendulum, 3.5, 2.5, 1.5)]
    [InlineData(PrecastPanels, 4.4, 3.0, 1.5)]
    [InlineData(PrecastCells, 3.0, 2.0, 4.0 / 3)]
    [InlineData(PrecastColumns, 3.5, 2.5, 1.5)]
    [InlineData(SteelFrame, 6.5, 4.0, 1.5)]
    [InlineData(SteelEccentricBraces, 6.0, 4.0, 1.5)]
    [InlineData(SteelDiagonalBraces, 4.0, 4.0, 1.5)]
    [InlineData(SteelVBraces, 2.5, 2.0, 4.0 / 3)]
    [InlineData(SteelInvertedPendulum, 2.0, 2.0, 4.0 / 3)]
    [InlineData(SteelFrameWithBraces, 5.2, 4.0, 1.5)]
    [InlineData(SteelFrameWithInfills, 2.0, 2.0, 4.0 / 3)]
    [InlineData(Masonry, 2.975, 2.975, 3.5 / 3)]
    [InlineData(ReinforcedMasonry, 3.75, 3.75, 1.5)]
    [InlineData(ReinforcedMasonryCapacityDesign, 3.9, 3.9, 1.5)]
    [InlineData(ConfinedMasonry, 3.2, 3.2, 4.0 / 3)]
    [InlineData(ConfinedMasonryCapacityDesign, 3.9, 3.9, 1.5)]
    [InlineData(ExistingMasonry, 3.0, 3.0, 4.0 / 3)]
    [InlineData(ExistingBlockMasonry, 2.625, 2.625, 3.5 / 3)]
    public void Each_row_of_the_table(StructuralSystem system, double high, double medium, double nonDissipative)
    {
        Near.Relative(high, Q(Regular(system)));
        Near.Relative(medium, Q(Regular(system) with { Ductility = DuctilityClass.B }));
        Near.Relative(nonDissipative, Q(Regular(system) with { Ductility = DuctilityClass.NonDissipative }));
    }

    // §7.4.3.2, §7.5.2.2, and NTC 2008 §7.8.1.3, by hand.
    [Theory]
    [InlineData(NTC2018, RcFrame, 1, 3, 4.95)]
    [InlineData(NTC2018, RcFrame, 4, 1, 5.4)]
    [InlineData(NTC2018, RcUncoupledWalls, 4, 2, 4.0)]
    [InlineData(NTC2018, SteelEccentricBraces, 1, 3, 5.5)]
    [InlineData(NTC2008, Masonry, 1, 3, 2.8)]
    [InlineData(NTC2008, Masonry, 2, 3, 3.6)]
    [InlineData(NTC2008, ReinforcedMasonry, 1, 3, 3.25)]
    [InlineData(NTC2008, ExistingBlockMasonry, 2, 3, 3.0)]
    public void Overstrength_follows_the_layout(CodeEdition edition, StructuralSystem system, int storeys, int baysAndWalls, double q) =>
        Near.Relative(q, Q(Regular(system) with { Storeys = storeys, Bays = baysAndWalls, Walls = baysAndWalls }, edition));

    // §7.3.1 by hand: 4.5 × (1 + 1.2)/2 × (1 + 1.1)/3 × 0.8.
    [Fact]
    public void Irregularity_and_squat_walls_lower_q_and_show_in_the_steps()
    {
        var layout = Regular(RcCoupledWalls) with { RegularInPlan = false, RegularInHeight = false, WallAspectRatio = 1.1 };
        var q = BehaviourFactor.Of(NTC2018, layout);
        Near.Relative(2.772, q.Value);
        Assert.Equal(["αu/α1", "q0", "α0", "kw", "KR", "q"], q.Steps.Select(step => step.Symbol));
        Assert.Equal("NTC 2018 §7.3.1", q.Clause);
    }

    [Fact]
    public void Special_cases_by_hand()
    {
        Near.Relative(2.25, Q(Regular(ExistingMasonry) with { RegularInHeight = false }));
        Near.Relative(3.5, Q(Regular(Masonry) with { Overstrength = 2, RegularInPlan = false }));
        Assert.Equal(1, Q(Regular(RcFrame) with { Ductility = DuctilityClass.NonDissipative }, NTC2008));
        Assert.Equal(1, Q(new(RcTorsionallyFlexible, DuctilityClass.B, false, false) { WallAspectRatio = 0.2 }));
    }

    [Fact]
    public void What_the_code_does_not_cover_is_refused()
    {
        Assert.Throws<ClauseRangeException>(() => Q(Regular(RcCoupledWalls) with { WallAspectRatio = null }));
        Assert.Throws<ClauseRangeException>(() => Q(Regular(Masonry) with { Overstrength = 2.6 }));
        Assert.Throws<ClauseRangeException>(() => Q(Regular(ConfinedMasonry), NTC2008));
        Assert.Throws<ClauseRangeException>(() => BehaviourFactorLimits.Validate(LimitState.SLO, 1.5));
        Assert.Throws<ClauseRangeException>(() => BehaviourFactorLimits.Validate(LimitState.SLD, 2));
        Assert.Throws<ClauseRangeException>(() => BehaviourFactorLimits.Validate(LimitState.SLV, 0.9));
    }

    // Ghersi's five-storey frame: 0.712/(0.219/1.5) at 0.6 s.
    [Fact]
    public void The_bound_that_keeps_SLV_above_SLD() =>
        Assert.Equal(4.89, BehaviourFactorLimits.KeepingSlvAboveSld(
            PublishedSites.OnSoilC(0.25, 2.41, 0.36), PublishedSites.OnSoilC(0.082, 2.316, 0.292), 0.6), 0.01);

    private static StructuralLayout Regular(StructuralSystem system) =>
        new(system, DuctilityClass.A, true, true) { Storeys = 5, Bays = 3, Walls = 4, WallAspectRatio = 3 };

    private static double Q(StructuralLayout layout, CodeEdition edition = NTC2018) => BehaviourFactor.Of(edition, layout).Value;
}
