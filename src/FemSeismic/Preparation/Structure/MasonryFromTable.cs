using FemSeismic.Ntc;
using static System.FormattableString;
using static FemSeismic.Preparation.MasonryResolver;

namespace FemSeismic.Preparation;

/// <summary>
/// An existing masonry's values from its kind: the table's range, corrected for how it was built, updated by tests, then strengthened.
/// A value that is typed is final.
/// </summary>
internal sealed class MasonryFromTable(string name, Masonry masonry, CodeEdition edition, Findings findings)
{
    private static readonly MasonryParameter[] Parameters = Enum.GetValues<MasonryParameter>();

    private readonly ItemPath at = new("materials", name);

    /// <summary>Null where the table does not cover the masonry, which is then an error.</summary>
    public MasonryValues? Values(MasonryKind kind, KnowledgeLevel level)
    {
        if (findings.Try(at["kind"], () => MasonryType.Of(kind, edition)) is not { } type || FactorsOf(kind) is not { } factors)
            return null;
        ReviewTests(type);

        double? Mean(MasonryParameter parameter)
        {
            if (Typed(parameter) is not null || type[parameter] is not var (min, max)) return Typed(parameter);
            double built = factors.AsBuilt(parameter);
            return AsBuilt(parameter, (min * built, max * built), level) * factors.Strengthening(parameter);
        }

        MasonryParameter[] tabulated = [.. Parameters.Where(parameter => type[parameter] is not null && Typed(parameter) is null)];
        MasonryParameter[] untested = [.. tabulated.Where(one => MasonryKnowledge.IsStrength(one) && ResultsOf(one).Count == 0)];
        if (level == KnowledgeLevel.LC3 && untested.Length > 0) WarnOfUntested(untested);
        if (factors.Applied != MasonryCorrections.None) StateFactors(factors, tabulated);

        return new($"{Spelt(kind)} of {MasonryType.Table(edition)} at {level}", Mean(MasonryParameter.Fm), Mean(MasonryParameter.Tau0),
            Mean(MasonryParameter.Fv0), Mean(MasonryParameter.E), Mean(MasonryParameter.G))
        {
            UnitWeight = type.UnitWeight,
            Fb = type.Units.Fb,
            Interlock = type.Units.Interlock,
            Untested = untested,
        };
    }

    private CorrectionFactors? FactorsOf(MasonryKind kind)
    {
        ItemPath here = at["corrections"];
        if (masonry.MortarStrength is not null && !CorrectionFactors.NeedsMortarStrength(kind, edition, masonry.Corrections))
        {
            findings.Warn(at["mortar_strength"], "This is not used: only good_mortar in solid brick under NTC2018 reads it.",
                "List good_mortar or poor_mortar under corrections, or remove mortar_strength.");
        }
        var factors = findings.Try(here,
            () => new CorrectionFactors(kind, edition, masonry.Corrections, masonry.MortarStrength, masonry.StrengtheningEffect ?? 1));
        if (factors is null) return null;
        if (factors.Untabulated != MasonryCorrections.None)
        {
            findings.Error(here, $"{edition} has no factor for {Spelt(factors.Untabulated)} in {Spelt(kind)} masonry.",
                "Remove it, or give the corrected strengths and moduli themselves.");
        }
        if (factors.Excluded != MasonryCorrections.None)
        {
            findings.Warn(here, $"The rules for combining corrections leave out {Spelt(factors.Excluded)}.",
                "Remove it: only the two largest as-built gains count, and a technique's factor includes the connections that it needs.");
        }
        return factors;
    }

    private void ReviewTests(MasonryType type)
    {
        for (int i = 0; i < masonry.Tests.Count; i++)
        {
            MasonryTest test = masonry.Tests[i];
            ItemPath here = at["tests"][i];
            findings.Positive(test.Kappa, here, "kappa");
            if (Parameters.All(parameter => Measured(test, parameter).Count == 0))
                findings.Error(here, "The test has no results.", "Give a list of fm, tau0, fv0, E or G, in MPa.");
            foreach (MasonryParameter parameter in Parameters.Where(parameter => Measured(test, parameter).Count > 0))
            {
                string key = Key(parameter);
                foreach (double result in Measured(test, parameter)) findings.Positive(result, here, key);
                if (MasonryKnowledge.Kappa(test.Method, parameter) is null && test.Kappa is null)
                    findings.Error(here[key], $"A {Spelt(test.Method)} test does not measure {key}.", "Change the method, or give kappa.");
                else if (Typed(parameter) is not null)
                    findings.Error(here[key], $"{key} is both given and tested.", "Keep the value or the results.");
                else if (type[parameter] is null)
                    findings.Error(here[key], $"The table has no {key} of this kind to update.", $"Give the results' mean as {key}.");
            }
        }
    }

    private double AsBuilt(MasonryParameter parameter, (double Min, double Max) range, KnowledgeLevel level)
    {
        List<(double Value, double Kappa)> results = ResultsOf(parameter);
        if (results.Count == 0) return MasonryKnowledge.Untested(parameter, range, level);

        string key = Key(parameter), tabulated = Invariant($"{range.Min:G4} to {range.Max:G4} MPa");
        double mean = results.Average(result => result.Value), updated = MasonryKnowledge.Tested(parameter, range, results, edition);
        findings.Assume(Invariant($"Masonry {name}: tests of {key} (n = {results.Count}, mean {mean:G4} MPa) and the table's {tabulated} ")
            + Invariant($"give {updated:G4} MPa ({edition.Commentary("C8.5.4.1", "C8A.1.A.4")})."));
        if (mean < range.Min || mean > range.Max)
        {
            findings.Warn(at["tests"], Invariant($"The tests of {key} average {mean:G4} MPa, outside this masonry's {tabulated}; ")
                + Invariant($"{updated:G4} MPa is used."),
                "Check the units, kind and corrections; justify the value, or give it yourself.");
        }
        return updated;
    }

    private void WarnOfUntested(MasonryParameter[] untested)
    {
        string keys = string.Join(", ", untested.Select(Key));
        string taken = masonry.ConfidenceFactor is null ? "the values and confidence factor of LC2 are" : "the values of LC2 are";
        findings.Assume($"Masonry {name} has no tests of {keys}, for which {taken} used.");

        // Most assessments do not test fv0, which diagonal cracking does not read.
        bool readsJoints = masonry.Shear is not (null or ShearMode.Diagonal);
        if (readsJoints || untested is not [MasonryParameter.Fv0])
            findings.Warn(at["knowledge"], $"LC3 holds only for what was tested; for {keys}, {taken} used.", "Add results under tests.");
    }

    private void StateFactors(CorrectionFactors factors, MasonryParameter[] tabulated)
    {
        if (Parameters.Where(parameter => Typed(parameter) is not null).Select(Key).ToArray() is [_, ..] typed)
        {
            findings.Warn(at["corrections"], $"The corrections do not apply to what is given: {string.Join(", ", typed)}.",
                "Give those values with the corrections included, or leave them to the table.");
        }
        if (tabulated.Length == 0) return;
        var products = tabulated.Select(one => Invariant($"{Key(one)} × {factors.AsBuilt(one) * factors.Strengthening(one):G4}"));
        findings.Assume($"Masonry {name} is corrected for {Spelt(factors.Applied)}: {string.Join(", ", products)}.");
        if ((factors.Applied & CorrectionFactors.Techniques) != 0 && masonry.StrengtheningEffect is null)
        {
            findings.Assume($"The strengthening of masonry {name} has its full tabulated effect, which needs grout that fills the voids, "
                + "plaster or repointing on both faces, and walls up to about 0.7 m thick.");
        }
    }

    // A result that no κ goes with is an error already, so any weight will do.
    private List<(double Value, double Kappa)> ResultsOf(MasonryParameter parameter) =>
    [
        .. masonry.Tests.SelectMany(test =>
            Measured(test, parameter).Select(value => (value, test.Kappa ?? MasonryKnowledge.Kappa(test.Method, parameter) ?? 1))),
    ];

    private double? Typed(MasonryParameter parameter) => Pick(parameter, masonry.Fm, masonry.Tau0, masonry.Fv0, masonry.E, masonry.G);

    private static IReadOnlyList<double> Measured(MasonryTest test, MasonryParameter parameter) =>
        Pick(parameter, test.Fm, test.Tau0, test.Fv0, test.E, test.G);

    private static string Key(MasonryParameter parameter) => Pick(parameter, "fm", "tau0", "fv0", "E", "G");

    private static T Pick<T>(MasonryParameter parameter, params ReadOnlySpan<T> inOrder) => inOrder[(int)parameter];
}
