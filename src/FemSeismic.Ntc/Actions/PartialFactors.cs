namespace FemSeismic.Ntc;

/// <summary>The partial factors on actions (Tab. 2.6.I). A favourable variable action is left out.</summary>
internal sealed record PartialFactors(double G1Favourable, double G1, double G2Favourable, double G2, double Q)
{
    /// <summary>All are 1 outside the fundamental combinations.</summary>
    public static PartialFactors Of(CodeEdition edition, CombinationRule rule)
    {
        double g2Favourable = edition == CodeEdition.NTC2008 ? 0 : 0.8;
        return rule switch
        {
            CombinationRule.Equilibrium => new(0.9, 1.1, g2Favourable, 1.5, 1.5),
            CombinationRule.Uls => new(1.0, 1.3, g2Favourable, 1.5, 1.5),
            CombinationRule.Geotechnical => new(1.0, 1.0, g2Favourable, 1.3, 1.3),
            _ => new(1, 1, 1, 1, 1),
        };
    }
}
