using static FemSeismic.Ntc.CodeEdition;
using static FemSeismic.Ntc.LimitState;

namespace FemSeismic.Ntc.Tests;

public class DriftLimitsTests
{
    // NTC 2018 §7.3.6.1 and NTC 2008 §7.3.7.2.
    [Theory]
    [InlineData(DriftCriterion.BrittleInfills, 0.005, 0.005)]
    [InlineData(DriftCriterion.DuctileInfills, 0.0075, 0.005)]
    [InlineData(DriftCriterion.IsolatedInfills, 0.01, 0.01)]
    [InlineData(DriftCriterion.Masonry, 0.002, 0.003)]
    [InlineData(DriftCriterion.ReinforcedMasonry, 0.003, 0.004)]
    [InlineData(DriftCriterion.ConfinedMasonry, 0.0025, null)]
    public void Each_criterion_has_its_limit(DriftCriterion criterion, double in2018, double? in2008)
    {
        Assert.Equal(in2018, DriftLimits.Ratio(NTC2018, criterion, SLD));
        Near.Relative(in2018 / 1.5, DriftLimits.Ratio(NTC2018, criterion, SLO));
        Assert.Throws<ClauseRangeException>(() => DriftLimits.Ratio(NTC2018, criterion, SLV));
        if (in2008 is null) Assert.Throws<ClauseRangeException>(() => DriftLimits.Ratio(NTC2008, criterion, SLD));
        else Assert.Equal(in2008, DriftLimits.Ratio(NTC2008, criterion, SLD));
    }

    [Theory]
    [InlineData(NTC2018, UseClass.II, new[] { SLD })]
    [InlineData(NTC2018, UseClass.III, new[] { SLO })]
    [InlineData(NTC2008, UseClass.I, new[] { SLD })]
    [InlineData(NTC2008, UseClass.IV, new[] { SLO, SLD })]
    public void The_use_class_picks_the_limit_state(CodeEdition edition, UseClass useClass, LimitState[] expected) =>
        Assert.Equal(expected, Enum.GetValues<LimitState>().Where(state => DriftLimits.IsRequired(edition, useClass, state)));

    // Storeys 5 and 4 of published NTC 2008 design example C against 16.5 mm; then by hand, 1.5 × 12 mm.
    [Theory]
    [InlineData(NTC2008, 0.01654, 1, false, "NTC 2008 §7.3.7.2")]
    [InlineData(NTC2008, 0.01468, 1, true, "NTC 2008 §7.3.7.2")]
    [InlineData(NTC2018, -0.012, 1.5, false, "NTC 2018 §7.3.6.1")]
    public void The_drift_is_checked_with_q_put_back(CodeEdition edition, double drift, double q, bool satisfied, string clause)
    {
        var check = DriftLimits.Check(edition, DriftCriterion.BrittleInfills, SLD, drift, 3.3, q);
        Assert.Equal((satisfied, clause), (check.Satisfied, check.Clause));
        Near.Relative(0.0165, check.Capacity.Value);
    }
}
