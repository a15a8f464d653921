using static FemSeismic.Ntc.MasonryKind;

namespace FemSeismic.Ntc;

/// <summary>A tabulated mechanical parameter of masonry.</summary>
internal enum MasonryParameter
{
    Fm,
    Tau0,
    Fv0,
    E,
    G,
}

/// <summary>A row of Tab. C8.5.I (2019) or Tab. C8A.2.1 (2009): ranges of mean values, in MPa.</summary>
/// <param name="UnitWeight">kN/m³; the top of the range for soft stone.</param>
internal sealed record MasonryType(MasonryKind Kind, (double Min, double Max) Fm, (double Min, double Max) Tau0,
    (double Min, double Max)? Fv0, (double Min, double Max) E, (double Min, double Max) G, double UnitWeight)
{
    private static readonly MasonryType[] Of2019 =
    [
        new(Rubble, (1.0, 2.0), (0.018, 0.032), null, (690, 1050), (230, 350), 19),
        new(RoughStone, (2.0, 2.0), (0.035, 0.051), null, (1020, 1440), (340, 480), 20), // printed with a single f
        new(SplitStone, (2.6, 3.8), (0.056, 0.074), null, (1500, 1980), (500, 660), 21),
        new(SoftStone, (1.4, 2.2), (0.028, 0.042), null, (900, 1260), (300, 420), 16),
        new(SoftStoneBlocks, (2.0, 3.2), (0.04, 0.08), (0.10, 0.19), (1200, 1620), (400, 500), 16),
        new(SquaredStone, (5.8, 8.2), (0.09, 0.12), (0.18, 0.28), (2400, 3300), (800, 1100), 22),
        new(SolidBrick, (2.6, 4.3), (0.05, 0.13), (0.13, 0.27), (1200, 1800), (400, 600), 18),
        new(SemisolidBrick, (5.0, 8.0), (0.08, 0.17), (0.20, 0.36), (3500, 5600), (875, 1400), 15),
    ];

    // Not confirmed against the official text. One row covers both kinds of soft stone.
    private static readonly MasonryType[] Of2009 =
    [
        new(Rubble, (1.0, 1.8), (0.020, 0.032), null, (690, 1050), (230, 350), 19),
        new(RoughStone, (2.0, 3.0), (0.035, 0.051), null, (1020, 1440), (340, 480), 20),
        new(SplitStone, (2.6, 3.8), (0.056, 0.074), null, (1500, 1980), (500, 660), 21),
        new(SoftStone, (1.4, 2.4), (0.028, 0.042), null, (900, 1260), (300, 420), 16),
        new(SoftStoneBlocks, (1.4, 2.4), (0.028, 0.042), null, (900, 1260), (300, 420), 16),
        new(SquaredStone, (6.0, 8.0), (0.090, 0.120), null, (2400, 3200), (780, 940), 22),
        new(SolidBrick, (2.4, 4.0), (0.060, 0.092), null, (1200, 1800), (400, 600), 18),
        new(SemisolidBrick, (5.0, 8.0), (0.24, 0.32), null, (3500, 5600), (875, 1400), 15),
        new(ClayBlocks, (4.0, 6.0), (0.30, 0.40), null, (3600, 5400), (1080, 1620), 12),
        new(ClayBlocksDryJoints, (3.0, 4.0), (0.10, 0.13), null, (2700, 3600), (810, 1080), 11),
        new(HollowConcreteBlocks, (1.5, 2.0), (0.095, 0.125), null, (1200, 1600), (300, 400), 12),
        new(ConcreteBlocks, (3.0, 4.4), (0.18, 0.24), null, (2400, 3520), (600, 880), 14),
    ];

    /// <summary>The units' strength (MPa) and their height over their overlap. Cautious usual values: the code has none.</summary>
    public (double Fb, double Interlock) Units => Kind switch
    {
        Rubble or RoughStone or SplitStone => (20, 2),
        SoftStone => (3, 2),
        SoftStoneBlocks => (4, 1),
        SquaredStone => (30, 1),
        SolidBrick => (12, 1),
        SemisolidBrick => (15, 1),
        ClayBlocks or ClayBlocksDryJoints => (10, 1.5),
        HollowConcreteBlocks => (3, 1),
        _ => (6, 1),
    };

    public (double Min, double Max)? this[MasonryParameter parameter] => parameter switch
    {
        MasonryParameter.Fm => Fm,
        MasonryParameter.Tau0 => Tau0,
        MasonryParameter.Fv0 => Fv0,
        MasonryParameter.E => E,
        _ => G,
    };

    public static string Table(CodeEdition edition) =>
        edition == CodeEdition.NTC2008 ? "Circolare 2009 Tab. C8A.2.1" : "Circolare 2019 Tab. C8.5.I";

    public static MasonryType Of(MasonryKind kind, CodeEdition edition) =>
        Array.Find(edition == CodeEdition.NTC2008 ? Of2009 : Of2019, row => row.Kind == kind) ?? throw (Enum.IsDefined(kind)
            ? new ClauseRangeException($"{Table(edition)} has no row for modern blocks.",
                "give units, fbk, mortar and unit_weight in place of kind, with the knowledge level.")
            : Require.Unknown(kind));
}
