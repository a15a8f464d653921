using FemSeismic.Ntc;
using static System.FormattableString;

namespace FemSeismic.Preparation;

/// <summary>A masonry's values from its units and mortar, or from its characteristic strengths (§11.10.3).</summary>
internal static class MasonryFromUnits
{
    public static bool Describes(Masonry masonry) =>
        masonry is not { Units: null, Fbk: null, Mortar: null, Fk: null, Fvk0: null, BedJoints: null, UnfilledHeadJoints: false };

    /// <summary>Null where the tables do not cover the masonry, which is then an error.</summary>
    public static MasonryValues? Values(Masonry masonry, CodeEdition edition, ItemPath at, Findings findings)
    {
        bool isExisting = masonry.Knowledge is not null;
        double unitShare = NewMasonry.FbkOverMean(masonry.Units);
        double? fbk = masonry.Fbk ?? unitShare * masonry.Fb, fb = masonry.Fb ?? masonry.Fbk / unitShare;

        // Existing masonry has fm = 1.25 fk (note to Tab. C8.5.III).
        double fkOverMean = isExisting ? 1 / 1.25 : NewMasonry.CharacteristicOverMean;
        double? fk = masonry.Fk ?? fkOverMean * masonry.Fm, fvk0 = masonry.Fvk0 ?? NewMasonry.CharacteristicOverMean * masonry.Fv0;
        if (masonry is { Units: { } units, Mortar: { } mortarClass } && fbk is { } unitStrength)
        {
            double mortar = StrengthOf(mortarClass);
            BedJoints joints = masonry.BedJoints ?? BedJoints.Ordinary;
            fk ??= TabulatedFk(masonry, at, findings, () => NewMasonry.Fk(units, unitStrength, mortar));
            fvk0 ??= findings.Try<double?>(at,
                () => NewMasonry.Fvk0(units, unitStrength, mortar, joints, masonry.UnfilledHeadJoints, edition));
            if (fvk0 is null) return null;
        }
        else if (fk is null)
        {
            string missing = masonry.Units is null ? "units" : fbk is null ? "fbk" : "mortar";
            findings.Error(at, $"The masonry's strength cannot be found without {missing}.",
                "Give units, fbk and mortar; or fk and fvk0 from tests.", at[missing]);
        }
        if (fk is null) return null;

        string origin = Invariant($"with fk = {fk:G4}") + (fvk0 is null ? "" : Invariant($" and fvk0 = {fvk0:G4}"))
            + $" MPa ({edition.Clause("11.10.3")}); its means are {(isExisting ? "1.25·fk" : "fk/0.7")} and fvk0/0.7, unless given";

        // [11.10.8] and [11.10.9].
        double modulus = masonry.E ?? 1000 * fk.Value;
        return new(origin, masonry.Fm ?? fk / fkOverMean, masonry.Tau0, masonry.Fv0 ?? fvk0 / NewMasonry.CharacteristicOverMean, modulus,
            masonry.G ?? 0.4 * modulus)
        {
            Fb = fb,
            FvLimit = fb is { } known
                ? NewMasonry.FvkLimit(masonry.Units, known, masonry.UnfilledHeadJoints) / NewMasonry.CharacteristicOverMean
                : null,

            // §C8.7.1.3.1.1, for hollow blocks, which any unit but stone may be.
            ShearDrift = isExisting && masonry.Units != MasonryUnits.Stone ? 0.004 : null,
            Untested = (masonry.Fv0 ?? masonry.Fvk0) is null ? [MasonryParameter.Fv0] : [],
        };
    }

    private static double? TabulatedFk(Masonry masonry, ItemPath at, Findings findings, Func<double?> table)
    {
        if (masonry.BedJoints == BedJoints.Thin || masonry.UnfilledHeadJoints)
        {
            findings.Error(at, "The table of fk holds only for joints that are all filled and 5 to 15 mm thick.",
                "Give fk from tests.", at["fk"]);
            return null;
        }
        double? fk = findings.Try(at[masonry.Fbk is null ? "fb" : "fbk"], table);
        if (fk >= 8)
            findings.Warn(at, Invariant($"fk is {fk:G4} MPa by the table; from 8 MPa up, §4.5.3 asks for tests."), "Give fk from tests.");
        return fk;
    }

    private static double StrengthOf(MortarClass mortar) => mortar switch
    {
        MortarClass.M20 => 20,
        MortarClass.M15 => 15,
        MortarClass.M10 => 10,
        MortarClass.M5 => 5,
        _ => 2.5,
    };
}
