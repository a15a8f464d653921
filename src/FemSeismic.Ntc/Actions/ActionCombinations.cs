using static System.FormattableString;

namespace FemSeismic.Ntc;

/// <summary>A combination, with one factor for each action in the order in which the actions were given.</summary>
internal sealed record ActionCombination(string Name, IReadOnlyList<double> Factors);

/// <summary>Every combination of a rule (§2.5.3).</summary>
internal static class ActionCombinations
{
    public const int Most = 20_000;

    /// <summary>
    /// Permanent loads are favourable or not, all G1 together and all G2 together; each variable action leads in turn, and the others are
    /// present or absent. The imposed loads of one category are parts of one action, and lead together. The seismic rule keeps all
    /// actions present, as the seismic mass does. A combination with no load is left out.
    /// </summary>
    /// <param name="altitude">The site's, in m; it matters for snow.</param>
    public static IReadOnlyList<ActionCombination> Generate(CodeEdition edition, CombinationRule rule, IReadOnlyList<DesignAction> actions,
        double altitude)
    {
        if (actions.FirstOrDefault(action => action.IsPermanent && action.Group is not null) is { } grouped)
        {
            throw new ClauseRangeException($"The permanent load '{grouped.Name}' is in the exclusive group '{grouped.Group}'.",
                "a permanent load always acts: take it out of the group.");
        }
        if (rule == CombinationRule.Accidental && !actions.Any(action => action.IsAccidental))
            throw new ClauseRangeException("The accidental combination has no accidental action.", "mark a load case as accidental.");

        var gamma = PartialFactors.Of(edition, rule);
        HashSet<string> seen = [];
        List<ActionCombination> combinations = [];
        foreach (double[] variable in VariablePatterns(rule, actions, gamma.Q, altitude))
        {
            foreach (double[] permanent in PermanentPatterns(actions, gamma))
            {
                // Rounding makes 1.5 × 0.7 the 1.05 that a reader expects.
                double[] factors = [.. variable.Zip(permanent, (a, b) => Math.Round(a + b, 10))];
                if (factors.All(factor => factor == 0)) continue;
                if (!seen.Add(string.Join(' ', factors.Select(BitConverter.DoubleToInt64Bits)))) continue;
                if (combinations.Count == Most)
                {
                    throw new ClauseRangeException(Invariant($"The load cases give more than {Most} combinations of the rule {rule}."),
                        "merge the variable cases that act together, or put those that exclude each other in a group.");
                }
                combinations.Add(new(Invariant($"{Prefix(rule)}{combinations.Count + 1}"), factors));
            }
        }
        return combinations;
    }

    private static IEnumerable<double[]> PermanentPatterns(IReadOnlyList<DesignAction> actions, PartialFactors gamma) =>
        from g1 in new[] { gamma.G1, gamma.G1Favourable }
        from g2 in new[] { (Usual: gamma.G2, WellDefined: gamma.G1), (Usual: gamma.G2Favourable, WellDefined: gamma.G1Favourable) }
        select actions.Select(action =>
            !action.IsPermanent ? 0 : action.Kind == LoadKind.G1 ? g1 : action.IsWellDefined ? g2.WellDefined : g2.Usual).ToArray();

    private static IEnumerable<double[]> VariablePatterns(CombinationRule rule, IReadOnlyList<DesignAction> actions, double gamma,
        double altitude)
    {
        var indices = Enumerable.Range(0, actions.Count);
        bool rare = rule is CombinationRule.Uls or CombinationRule.Equilibrium or CombinationRule.Geotechnical
            or CombinationRule.Characteristic;
        double[] accompanying = [.. actions.Select(action => rare ? gamma * action.Psi(altitude).Psi0 : action.Psi(altitude).Psi2)];

        IEnumerable<double[]> Around(int? leader, double factor)
        {
            double[] start = new double[actions.Count];
            if (leader is { } index) start[index] = factor;
            string? taken = leader is null ? null : actions[leader.Value].Group;
            LoadCategory? leading = leader is null ? null : ImposedCategory(actions[leader.Value]);
            double[] factors =
                [.. indices.Select(i => leading is not null && ImposedCategory(actions[i]) == leading ? factor : accompanying[i])];
            var groups = indices.Where(i => i != leader && factors[i] > 0 && (taken is null || actions[i].Group != taken))
                .GroupBy(i => (actions[i].Group, Alone: actions[i].Group is null ? i : -1));
            return groups.Aggregate<IEnumerable<int>, IEnumerable<double[]>>([start],
                (patterns, group) => patterns.SelectMany(pattern => Choices(pattern, group, factors)));
        }

        IEnumerable<double[]> Choices(double[] pattern, IEnumerable<int> group, double[] factors)
        {
            foreach (int index in group)
            {
                double[] with = [.. pattern];
                with[index] = factors[index];
                yield return with;
            }
            if (rule != CombinationRule.Seismic) yield return pattern;
        }

        return rule switch
        {
            CombinationRule.QuasiPermanent or CombinationRule.Seismic => Around(null, 0),
            CombinationRule.Accidental => indices.Where(i => actions[i].IsAccidental).SelectMany(i => Around(i, 1)),
            _ => indices.Where(i => actions[i].IsVariable).SelectMany(i => Around(i, rare ? gamma : actions[i].Psi(altitude).Psi1))
                .Append(new double[actions.Count]),
        };
    }

    private static LoadCategory? ImposedCategory(DesignAction action) =>
        action is { IsVariable: true, Kind: LoadKind.Q } ? action.Category : null;

    private static string Prefix(CombinationRule rule) => rule switch
    {
        CombinationRule.Uls => "ULS",
        CombinationRule.Equilibrium => "EQU",
        CombinationRule.Geotechnical => "GEO",
        CombinationRule.Characteristic => "CHAR",
        CombinationRule.Frequent => "FREQ",
        CombinationRule.QuasiPermanent => "QP",
        CombinationRule.Seismic => "SEIS",
        CombinationRule.Accidental => "ACC",
        _ => throw Require.Unknown(rule),
    };
}
