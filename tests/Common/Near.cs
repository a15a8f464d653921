namespace FemSeismic.Testing;

internal static class Near
{
    /// <summary>Asserts a relative error of at most <paramref name="tolerance"/>. NaN fails.</summary>
    public static void Relative(double expected, double actual, double tolerance = 1e-9) =>
        Assert.True(Math.Abs(actual - expected) <= tolerance * Math.Abs(expected),
            FormattableString.Invariant($"Expected {expected:G10} within {tolerance:G3} (relative), got {actual:G10}."));
}
