namespace FemSeismic.Ntc.Tests;

public class BucklingCurvesTests
{
    // NTC 2018 Tab. 4.2.VIII: the strong and the weak axis, then the same for S460.
    [Theory]
    [InlineData("RolledI", 2.0, 0.040, "A B A0 A0")]
    [InlineData("RolledI", 2.0, 0.041, "B C A A")]
    [InlineData("RolledI", 1.2, 0.020, "B C A A")]
    [InlineData("RolledI", 1.0, 0.110, "D D C C")]
    [InlineData("WeldedI", 2.0, 0.040, "B C B C")]
    [InlineData("WeldedI", 2.0, 0.041, "C D C D")]
    [InlineData("HotFinishedHollow", 1, 0.01, "A A A0 A0")]
    [InlineData("ColdFormedHollow", 1, 0.01, "C C C C")]
    [InlineData("WeldedBox", 1, 0.01, "B B B B")]
    [InlineData("ThickWeldedBox", 1, 0.01, "C C C C")]
    [InlineData("ChannelTeeOrSolid", 1, 0.01, "C C C C")]
    [InlineData("Angle", 1, 0.01, "B B B B")]
    public void Each_row_of_the_table(string shape, double depthOverWidth, double flange, string expected)
    {
        var curves = from s460 in new[] { false, true }
                     from strong in new[] { true, false }
                     select BucklingCurves.Of(Enum.Parse<BucklingShape>(shape), strong, depthOverWidth, flange, s460);
        Assert.Equal(expected, string.Join(' ', curves));
    }
}
