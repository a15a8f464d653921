namespace FemSeismic.Ntc.Tests;

// Expected values are by hand.
public class ForceCurveTests
{
    [Theory]
    [InlineData(0.015, 80, new[] { 0.005, 100, 0.015, 100, 0.015, 0, 0.02, 0 })] // a vertical drop
    [InlineData(0.02, 80, new[] { 0.01, 100, 0.04, 40 })] // softening
    [InlineData(0.03, 80, new[] { 0.01, 100, 0.02, 80, 0.03, 80, 0.03, 50 })] // a plateau just at the loss
    [InlineData(0.05, 120, new[] { 0.01, 100, 0.02, 85, 0.05, 120 })] // a small dip, then hardening
    [InlineData(0.01, 80, new[] { 0.01, 100, 0.01, 60, 0.05, 120 })] // a full loss, then recovery
    [InlineData(0.02, 100, new[] { 0.0001, 2, 0.0002, 1, 0.02, 100 })] // noise at the start of a test
    public void The_curve_ends_where_it_first_loses_a_fifth(double displacement, double force, double[] points)
    {
        var end = Curve(points).UpToLoss(0.2).End;
        Near.Relative(displacement, end.Displacement);
        Near.Relative(force, end.Force);
    }

    [Theory]
    [InlineData("no positive base shear", new double[0])]
    [InlineData("no positive base shear", new[] { 0.01, -100 })]
    [InlineData("goes back", new[] { -0.01, -100 })]
    [InlineData("at point 2", new[] { 0.02, 100, 0.01, 90 })]
    [InlineData("no displacement", new[] { 0, 10, 0.01, 90 })]
    [InlineData("not a number", new[] { 0.01, double.NaN })]
    public void A_curve_that_cannot_be_read_is_refused(string problem, double[] points) =>
        Assert.Contains(problem, Assert.Throws<ClauseRangeException>(() => Curve(points)).Problem);

    internal static ForceCurve Curve(params double[] values) => new(values.Chunk(2).Select(pair => (pair[0], pair[1])));
}
