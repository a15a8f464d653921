namespace FemSeismic.Ntc;

/// <summary>A row of Tab. 3.1.II, and the other rules for imposed loads (§3.1.3, §3.1.4).</summary>
/// <param name="Distributed">qk, kN/m².</param>
/// <param name="Concentrated">Qk, kN; for vehicles, each of two.</param>
/// <param name="Horizontal">Hk, kN/m.</param>
internal sealed record ImposedLoad(string Name, LoadCategory Category, double Distributed, double Concentrated, double Horizontal)
{
    /// <summary>Where the code gives a least value (E1, G, stairs of C), that is the value listed.</summary>
    public static IReadOnlyList<ImposedLoad> Table(CodeEdition edition) => edition == CodeEdition.NTC2008
        ?
        [
            new("A", LoadCategory.A, 2, 2, 1), new("B1", LoadCategory.B, 2, 2, 1), new("B2", LoadCategory.B, 3, 2, 1),
            new("C1", LoadCategory.C, 3, 2, 1), new("C2", LoadCategory.C, 4, 4, 2), new("C3", LoadCategory.C, 5, 5, 3),
            new("D1", LoadCategory.D, 4, 4, 2), new("D2", LoadCategory.D, 5, 5, 2), new("E1", LoadCategory.E, 6, 6, 1),
            new("F", LoadCategory.F, 2.5, 10, 1), new("H", LoadCategory.H, 0.5, 1.2, 1),
        ]
        :
        [
            new("A", LoadCategory.A, 2, 2, 1), new("A_stairs", LoadCategory.A, 4, 4, 2),
            new("B1", LoadCategory.B, 2, 2, 1), new("B2", LoadCategory.B, 3, 2, 1), new("B_stairs", LoadCategory.B, 4, 4, 2),
            new("C1", LoadCategory.C, 3, 3, 1), new("C2", LoadCategory.C, 4, 4, 2), new("C3", LoadCategory.C, 5, 5, 3),
            new("C4", LoadCategory.C, 5, 5, 3), new("C5", LoadCategory.C, 5, 5, 3), new("C_stairs", LoadCategory.C, 4, 4, 2),
            new("D1", LoadCategory.D, 4, 4, 2), new("D2", LoadCategory.D, 5, 5, 2), new("E1", LoadCategory.E, 6, 7, 1),
            new("F", LoadCategory.F, 2.5, 10, 1), new("G", LoadCategory.G, 5, 50, 1), new("H", LoadCategory.H, 0.5, 1.2, 1),
        ];

    public static ImposedLoad Named(CodeEdition edition, string name) =>
        Table(edition).FirstOrDefault(row => row.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ClauseRangeException($"{edition.Clause("3.1.4")} has no imposed load '{name}'.",
            $"use one of {string.Join(", ", Table(edition).Select(row => row.Name))}, or give the load itself.");

    /// <summary>g2 (kN/m²) for partitions of a given weight per metre; heavier ones than 5 kN/m must be placed where they stand.</summary>
    public static double Partitions(double weight) => 0.4 * Math.Ceiling(Require.Between(weight, 0, 5, "weight of the partitions", "kN/m"));

    /// <summary>αA for a member's loaded area (m²); 1 where the code allows no reduction. Never used together with αn.</summary>
    public static double AreaReduction(CodeEdition edition, LoadCategory category, double area)
    {
        Require.Positive(area, "loaded area", "m²");
        if (edition == CodeEdition.NTC2008 || category is LoadCategory.E or LoadCategory.F or LoadCategory.G) return 1;
        double least = category is LoadCategory.C or LoadCategory.D ? 0.6 : 0;
        return Math.Clamp(5 * CombinationFactors.Imposed(category).Psi0 / 7 + 10 / area, least, 1);
    }

    /// <summary>αn for a vertical member below a number of loaded floors; 1 where the code allows no reduction.</summary>
    public static double StoreyReduction(CodeEdition edition, LoadCategory category, int floors) =>
        Require.AtLeast(floors, 1, "number of loaded floors") <= 2 || edition == CodeEdition.NTC2008 || category > LoadCategory.D
            ? 1
            : (2 + (floors - 2) * CombinationFactors.Imposed(category).Psi0) / floors;
}
