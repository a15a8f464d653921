using static System.FormattableString;

namespace FemSeismic.Ntc;

/// <summary>A layer's thickness (m) and what was measured in it: Vs (m/s), NSPT or cu (kPa).</summary>
internal readonly record struct Stratum(double Thickness, double Value);

/// <summary>A ground type with the mean that led to it, and the depth of bedrock (m) where the layers reach it.</summary>
internal sealed record SoilClassification(SoilClass Class, Quantity Mean, double? BedrockDepth, string Clause);

/// <summary>The ground type from layers listed downwards from the foundation level (§3.2.2).</summary>
internal static class SoilProfile
{
    private const double ReferenceDepth = 30;
    private const double BedrockVelocity = 800;
    private const double RockCover = 3;
    private const double RoundOff = 1e-9;

    /// <summary>By Vs,eq down to bedrock (2018) or by Vs,30 (2008). A value on a boundary takes the stiffer of B, C and D.</summary>
    public static SoilClassification FromShearWaveVelocity(CodeEdition edition, IReadOnlyList<Stratum> layers)
    {
        Validate(layers, "shear-wave velocity", "m/s");
        // A stiff crust over softer soil is not bedrock: that starts below the last soft layer of the top 30 m.
        double? bedrock = null;
        double depth = 0;
        foreach (var layer in layers)
        {
            if (layer.Value >= BedrockVelocity) bedrock ??= depth;
            else if (depth < ReferenceDepth - RoundOff) bedrock = null;
            depth += layer.Thickness;
        }
        return edition == CodeEdition.NTC2008 ? Classify2008(layers, bedrock) : Classify2018(layers, bedrock);
    }

    /// <summary>Coarse soil by NSPT,30, which only NTC 2008 allows.</summary>
    public static SoilClassification FromBlowCounts(CodeEdition edition, IReadOnlyList<Stratum> layers) =>
        FromStrength(edition, layers, "NSPT,30", "", 15, 50);

    /// <summary>Fine soil by cu,30 (kPa), which only NTC 2008 allows.</summary>
    public static SoilClassification FromUndrainedStrength(CodeEdition edition, IReadOnlyList<Stratum> layers)
    {
        var result = FromStrength(edition, layers, "cu,30", "kPa", 70, 250);
        return result.Mean.Value >= 20 ? result : throw NeedsSiteStudy(Invariant($"cu,30 is {result.Mean.Value:F0} kPa, below 20"));
    }

    private static SoilClassification Classify2018(IReadOnlyList<Stratum> layers, double? bedrock)
    {
        double depth = Math.Min(bedrock ?? ReferenceDepth, ReferenceDepth);
        double velocity = depth == 0 ? layers[0].Value : HarmonicMean(layers, depth);
        var soil = bedrock <= RockCover + RoundOff ? SoilClass.A : ByVelocity(velocity, shallow: bedrock <= ReferenceDepth + RoundOff);
        return new(soil, new("Vs,eq", velocity, "m/s"), bedrock, CodeEdition.NTC2018.Clause("3.2.2"));
    }

    private static SoilClassification Classify2008(IReadOnlyList<Stratum> layers, double? bedrock)
    {
        // Bedrock goes on below the last layer.
        var extended = bedrock is null ? layers : [.. layers, layers[^1] with { Thickness = ReferenceDepth }];
        double velocity = HarmonicMean(extended, ReferenceDepth);
        SoilClass soil;
        if (bedrock <= RockCover + RoundOff && velocity >= BedrockVelocity)
        {
            soil = SoilClass.A;
        }
        else if (bedrock is > 0 and <= 20 + RoundOff)
        {
            soil = ByVelocity(HarmonicMean(layers, bedrock.Value), shallow: true);
        }
        else if (bedrock < ReferenceDepth - RoundOff && HarmonicMean(layers, bedrock.Value) < 360)
        {
            // B, C and D are for a profile that stiffens gradually, and E for at most 20 m of cover: this one is S2.
            throw NeedsSiteStudy(Invariant($"Soft soil lies on bedrock at {bedrock:G4} m, between 20 and 30 m"));
        }
        else
        {
            soil = ByVelocity(velocity, shallow: false);
        }
        return new(soil, new("Vs,30", velocity, "m/s"), bedrock, CodeEdition.NTC2008.Clause("3.2.2"));
    }

    private static SoilClass ByVelocity(double velocity, bool shallow) => (velocity + RoundOff) switch
    {
        >= 360 => SoilClass.B,
        < 100 => throw NeedsSiteStudy(Invariant($"The mean shear-wave velocity is {velocity:F1} m/s, below 100")),
        _ when shallow => SoilClass.E,
        >= 180 => SoilClass.C,
        _ => SoilClass.D,
    };

    private static SoilClassification FromStrength(CodeEdition edition, IReadOnlyList<Stratum> layers, string symbol, string unit,
        double lowestOfC, double highestOfC)
    {
        if (edition != CodeEdition.NTC2008)
            throw new ClauseRangeException($"NTC 2018 does not classify the ground by {symbol}.", "give each layer's Vs.");
        Validate(layers, $"value for {symbol}", unit);
        double mean = HarmonicMean(layers, ReferenceDepth);
        var soil = mean > highestOfC + RoundOff ? SoilClass.B : mean >= lowestOfC - RoundOff ? SoilClass.C : SoilClass.D;
        return new(soil, new(symbol, mean, unit), null, edition.Clause("3.2.2"));
    }

    private static double HarmonicMean(IReadOnlyList<Stratum> layers, double depth)
    {
        double left = depth, sum = 0;
        foreach (var layer in layers)
        {
            double thickness = Math.Min(layer.Thickness, left);
            sum += thickness / layer.Value;
            left -= thickness;
        }
        return left <= RoundOff
            ? depth / sum
            : throw new ClauseRangeException(Invariant($"The soil layers end at {depth - left:G4} m without reaching bedrock."),
                "list layers down to 30 m, or to a layer with Vs of at least 800 m/s.");
    }

    private static void Validate(IReadOnlyList<Stratum> layers, string name, string unit)
    {
        foreach (var layer in layers)
        {
            Require.Positive(layer.Thickness, "thickness of a soil layer", "m");
            Require.Positive(layer.Value, $"layer's {name}", unit);
        }
    }

    private static ClauseRangeException NeedsSiteStudy(string finding) =>
        new($"{finding}: none of the ground types A to E applies.", "the code asks for a site response analysis (§3.2.2, §7.11.3).");
}
