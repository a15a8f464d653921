namespace FemSeismic.Tests;

/// <summary>Compares lists of numbers, item by item. NaN fails.</summary>
internal static class Series
{
    public static void Relative(double[] expected, IEnumerable<double> actual, double tolerance = 1e-9) =>
        Compare(expected, [.. actual], value => tolerance * Math.Abs(value));

    public static void Absolute(double[] expected, IEnumerable<double> actual, double tolerance) =>
        Compare(expected, [.. actual], _ => tolerance);

    private static void Compare(double[] expected, double[] actual, Func<double, double> slack)
    {
        static string Show(double[] values) => string.Join(", ", values.Select(value => Invariant($"{value:G7}")));
        Assert.True(expected.Length == actual.Length && expected.Zip(actual, (e, a) => Math.Abs(a - e) <= slack(e)).All(holds => holds),
            $"Expected [{Show(expected)}], got [{Show(actual)}].");
    }
}
