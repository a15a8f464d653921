using static FemSeismic.Ntc.CodeEdition;

namespace FemSeismic.Ntc.Tests;

public class PatternRulesTests
{
    // NTC 2018 §7.3.4.2 and §7.8.1.5.4, Circolare 2019 §C8.7.1.3.1, with TC = 0.5 s.
    [Theory]
    [InlineData(NTC2018, CurveRules.Frame, 0.75, 0.65, false, null)]
    [InlineData(NTC2018, CurveRules.Frame, 0.74, 0.3, true, "need 75%")]
    [InlineData(NTC2018, CurveRules.Frame, 0.80, 0.66, false, "exceeds 1.3·TC")]
    [InlineData(NTC2008, CurveRules.Frame, 0.80, 0.66, false, null)]
    [InlineData(NTC2018, CurveRules.Masonry, 0.60, 0.3, false, null)]
    [InlineData(NTC2018, CurveRules.Masonry, 0.59, 0.3, false, "need 60%")]
    [InlineData(NTC2008, CurveRules.Masonry, 0.70, 0.3, false, "need 75%")]
    [InlineData(NTC2018, CurveRules.Masonry, 0.30, 0.3, true, null)]
    public void One_mode_must_dominate(CodeEdition edition, CurveRules rules, double mass, double period, bool existing, string? reason)
    {
        string? objection = PatternRules.ObjectionToSingleMode(edition, rules, mass, period, 0.5, existing);
        if (reason is null) Assert.Null(objection);
        else Assert.Contains(reason, objection);
    }
}
