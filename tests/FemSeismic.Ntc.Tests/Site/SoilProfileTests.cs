using static FemSeismic.Ntc.CodeEdition;

namespace FemSeismic.Ntc.Tests;

public class SoilProfileTests
{
    // A. Ghersi, "Progetto di edifici antisismici in cemento armato", five-storey frame: 30/(4/80 + 6/100 + 20/380).
    [Theory]
    [InlineData(NTC2018)]
    [InlineData(NTC2008)]
    public void The_published_velocity_profile_is_soil_C(CodeEdition edition)
    {
        var result = SoilProfile.FromShearWaveVelocity(edition, Layers(4, 80, 6, 100, 20, 380));
        Assert.Equal(SoilClass.C, result.Class);
        Assert.Equal(184.5, result.Mean.Value, 0.05);
    }

    // Published NTC 2008 design example B.
    [Fact]
    public void The_published_blow_counts_are_soil_C_under_2008_only()
    {
        var layers = Layers(12, 26, 6.1, 47, 1.9, 16, 6.5, 18, 3.5, 40);
        var result = SoilProfile.FromBlowCounts(NTC2008, layers);
        Assert.Equal(SoilClass.C, result.Class);
        Assert.Equal(25.9, result.Mean.Value, 0.05);
        Assert.Throws<ClauseRangeException>(() => SoilProfile.FromBlowCounts(NTC2018, layers));
    }

    // Tab. 3.2.II of each edition, by hand.
    [Theory]
    [InlineData(NTC2018, SoilClass.A, 900, new double[] { 5, 900 })]
    [InlineData(NTC2018, SoilClass.A, 200, new double[] { 3, 200, 5, 900 })]
    [InlineData(NTC2018, SoilClass.B, 400, new double[] { 10, 400, 5, 900 })]
    [InlineData(NTC2018, SoilClass.B, 360, new double[] { 40, 360 })]
    [InlineData(NTC2018, SoilClass.C, 200, new double[] { 31, 200, 5, 900 })]
    [InlineData(NTC2018, SoilClass.C, 225, new double[] { 5, 900, 25, 195.652174 })]
    [InlineData(NTC2018, SoilClass.D, 150, new double[] { 30, 150 })]
    [InlineData(NTC2018, SoilClass.E, 200, new double[] { 30, 200, 1, 800 })]
    [InlineData(NTC2018, SoilClass.E, 150, new double[] { 4, 150, 1, 800 })]
    [InlineData(NTC2008, SoilClass.A, 1000, new double[] { 2, 300, 5, 1200 })]
    [InlineData(NTC2008, SoilClass.B, 500, new double[] { 30, 500 })]
    [InlineData(NTC2008, SoilClass.D, 150, new double[] { 30, 150 })]
    [InlineData(NTC2008, SoilClass.E, 400, new double[] { 10, 200, 5, 800 })]
    public void Velocity_and_bedrock_depth_give_the_class(CodeEdition edition, SoilClass expected, double mean, double[] layers)
    {
        var result = SoilProfile.FromShearWaveVelocity(edition, Layers(layers));
        Assert.Equal(expected, result.Class);
        Near.Relative(mean, result.Mean.Value, 1e-6);
    }

    [Theory]
    [InlineData(NTC2018, "without reaching bedrock", new double[] { 20, 300 })]
    [InlineData(NTC2018, "without reaching bedrock", new double[0])]
    [InlineData(NTC2018, "below 100", new double[] { 30, 90 })]
    [InlineData(NTC2018, "thickness", new double[] { -3, 200, 40, 300 })]
    [InlineData(NTC2008, "between 20 and 30 m", new double[] { 25, 200, 5, 900 })]
    public void A_profile_outside_the_table_is_refused(CodeEdition edition, string problem, double[] layers) =>
        Assert.Contains(problem,
            Assert.Throws<ClauseRangeException>(() => SoilProfile.FromShearWaveVelocity(edition, Layers(layers))).Problem);

    // NTC 2008 Tab. 3.2.II.
    [Theory]
    [InlineData(SoilClass.B, 51, 251)]
    [InlineData(SoilClass.C, 50, 250)]
    [InlineData(SoilClass.C, 15, 70)]
    [InlineData(SoilClass.D, 14, 69)]
    public void Strength_gives_the_class_under_2008(SoilClass expected, double blows, double cu)
    {
        Assert.Equal(expected, SoilProfile.FromBlowCounts(NTC2008, Layers(30, blows)).Class);
        Assert.Equal(expected, SoilProfile.FromUndrainedStrength(NTC2008, Layers(30, cu)).Class);
    }

    [Fact]
    public void Very_soft_clay_needs_a_site_study() =>
        Assert.Throws<ClauseRangeException>(() => SoilProfile.FromUndrainedStrength(NTC2008, Layers(30, 15)));

    private static Stratum[] Layers(params double[] values) => [.. values.Chunk(2).Select(pair => new Stratum(pair[0], pair[1]))];
}
