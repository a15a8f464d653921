namespace FemSeismic.Ntc;

/// <summary>What a knowledge level and tests draw from a tabulated range (Circolare 2019 §C8.5.4.1; 2009 §C8A.1.A.4).</summary>
internal static class MasonryKnowledge
{
    public static double ConfidenceFactor(this KnowledgeLevel level) => level switch
    {
        KnowledgeLevel.LC1 => 1.35,
        KnowledgeLevel.LC2 => 1.2,
        KnowledgeLevel.LC3 => 1,
        _ => throw Require.Unknown(level),
    };

    /// <summary>κ of Tab. C8.5.III; null where the method does not measure the parameter.</summary>
    public static double? Kappa(MasonryTestMethod method, MasonryParameter parameter) => (method, parameter) switch
    {
        (MasonryTestMethod.Compression or MasonryTestMethod.FlatJack, MasonryParameter.E) => 1.5,
        (MasonryTestMethod.ShearCompression or MasonryTestMethod.DiagonalCompression, MasonryParameter.G) => 1.5,
        (MasonryTestMethod.Compression, MasonryParameter.Fm) => 1,
        (MasonryTestMethod.FlatJack or MasonryTestMethod.Constituents, MasonryParameter.Fm) => 2,
        (MasonryTestMethod.ShearCompression, MasonryParameter.Tau0 or MasonryParameter.Fv0) => 1,
        (MasonryTestMethod.DiagonalCompression, MasonryParameter.Tau0) => 1,
        (MasonryTestMethod.JointShear, MasonryParameter.Fv0) => 2,
        _ => null,
    };

    /// <summary>The value without tests: the bottom of the range for a strength at LC1, else its middle.</summary>
    public static double Untested(MasonryParameter parameter, (double Min, double Max) range, KnowledgeLevel level) =>
        level == KnowledgeLevel.LC1 && IsStrength(parameter) ? range.Min : Middle(range);

    /// <summary>The value at LC3, from at least one result.</summary>
    public static double Tested(MasonryParameter parameter, (double Min, double Max) range,
        IReadOnlyList<(double Value, double Kappa)> results, CodeEdition edition)
    {
        // [C8.5.4.3], divided through by κ, so that each result may bring the κ of its own method.
        if (edition != CodeEdition.NTC2008)
            return (Middle(range) + results.Sum(result => result.Value / result.Kappa)) / (1 + results.Sum(result => 1 / result.Kappa));

        double mean = results.Average(result => result.Value);
        if (results.Count >= 3) return mean;
        if (!IsStrength(parameter)) return Middle(range);
        return mean < range.Min ? mean : mean > range.Max && results.Count == 2 ? range.Max : Middle(range);
    }

    public static bool IsStrength(MasonryParameter parameter) => parameter is not (MasonryParameter.E or MasonryParameter.G);

    private static double Middle((double Min, double Max) range) => (range.Min + range.Max) / 2;
}
