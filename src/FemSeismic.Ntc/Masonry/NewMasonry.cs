using static System.FormattableString;

namespace FemSeismic.Ntc;

/// <summary>Masonry's characteristic values from its units and mortar (§11.10.3). All in MPa, a mortar's class too.</summary>
internal static class NewMasonry
{
    /// <summary>A characteristic strength over its mean. §7.8.2.2.2 gives it for shear, and practice extends it to compression.</summary>
    public const double CharacteristicOverMean = 0.7;

    private static readonly double[] UnitStrengths = [2, 3, 5, 7.5, 10, 15, 20, 30, 40];

    /// <summary>fbk over the units' mean strength (§11.10.3.1.2).</summary>
    public static double FbkOverMean(MasonryUnits? units) => units == MasonryUnits.Stone ? 0.75 : 0.8;

    /// <summary>Tab. 11.10.VI and 11.10.VII, interpolated and never extrapolated. A mortar counts as the class below it.</summary>
    public static double Fk(MasonryUnits units, double fbk, double mortar)
    {
        double[] column = Require.AtLeast(mortar, 2.5, "mortar's class") switch
        {
            >= 15 => [1.2, 2.2, 3.5, 5.0, 6.2, 8.2, 9.7, 12.0, 14.3],
            >= 10 => [1.2, 2.2, 3.4, 4.5, 5.3, 6.7, 8.0, 10.0, 12.0],
            >= 5 => [1.2, 2.2, 3.3, 4.1, 4.7, 6.0, 7.0, 8.6, 10.4],
            _ => [1.2, 2.0, 3.0, 3.5, 4.1, 5.1, 6.1, 7.2],
        };
        double strongest = UnitStrengths[column.Length - 1];
        if (units == MasonryUnits.Stone) column[0] = 1.0;
        if (units == MasonryUnits.Stone && mortar >= 5) fbk = Math.Min(fbk, strongest);
        if (!(fbk >= UnitStrengths[0] && fbk <= strongest))
        {
            throw new ClauseRangeException(Invariant($"The table of fk has no value for fbk = {fbk:G6} MPa with this mortar."),
                Invariant($"give an fbk from {UnitStrengths[0]} to {strongest} MPa, or fk from tests."));
        }

        int above = Math.Max(1, Array.FindIndex(UnitStrengths, strength => strength >= fbk));
        double share = (fbk - UnitStrengths[above - 1]) / (UnitStrengths[above] - UnitStrengths[above - 1]);
        return double.Lerp(column[above - 1], column[above], share);
    }

    /// <summary>Tab. 11.10.VIII, halved for unfilled head joints (§11.10.3.2.2).</summary>
    public static double Fvk0(MasonryUnits units, double fbk, double mortar, BedJoints joints, bool unfilledHeadJoints, CodeEdition edition)
    {
        bool isClay = units == MasonryUnits.Clay;
        var (strong, ordinary) = isClay ? (0.30, 0.20) : (0.20, 0.15);
        Require.AtLeast(mortar, 2.5, "mortar's class");
        double? tabulated = (edition, joints) switch
        {
            // Not confirmed against the official text: each row asks for both its units and its mortar.
            (CodeEdition.NTC2008, BedJoints.Ordinary) when !unfilledHeadJoints =>
                fbk > 15 && mortar >= 10 ? strong : fbk > 7.5 && mortar >= 5 ? ordinary : 0.10,
            (CodeEdition.NTC2008, _) => null,
            (_, BedJoints.Ordinary) => mortar >= 10 ? strong : ordinary,
            (_, BedJoints.Lightweight) => 0.15,
            _ => (isClay ? mortar >= 10 && fbk >= 5 : mortar >= 5 && fbk >= 3) ? strong : null,
        };
        return tabulated * (unfilledHeadJoints ? 0.5 : 1) ?? throw new ClauseRangeException(
            "The table of fvk0 has no value for these units, mortar and joints.", "give fvk0 from tests.");
    }

    /// <summary>fvk,lim (§11.10.3.3), from the units' normalised strength.</summary>
    public static double FvkLimit(MasonryUnits? units, double fb, bool unfilledHeadJoints) =>
        fb * (unfilledHeadJoints ? 0.045 : units == MasonryUnits.Aac ? 0.10 : 0.065);
}
