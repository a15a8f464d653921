namespace FemSeismic.Engine.Sections;

/// <summary>Usual sizes of the products that may have any size, to offer in an editor and after a misspelling.</summary>
internal static class CommonSizes
{
    // Each line holds outer sizes, then the thicknesses that all of them come in; in mm.
    private const string Table = """
        L20 L25 L30: 3 4
        L35 L40 L45: 4 5
        L50 L55 L60: 4 5 6
        L65 L70 L75: 5 6 7 8
        L80 L90: 6 7 8 10
        L100 L110 L120: 8 10 12
        L130 L140 L150: 10 12 15
        L160 L180: 14 15 16 18
        L200: 16 18 20 24
        L250: 20 24 28 35
        L40x20 L40x25 L45x30: 4
        L50x30 L60x30 L60x40 L65x50: 5
        L70x50 L75x50 L80x40 L80x60 L100x50: 6 8
        L100x65 L100x75 L120x80 L125x75: 8 10 12
        L150x75 L150x90 L150x100 L200x100: 10 12
        L200x100 L200x150: 15
        SHS40 SHS50 RHS50x30 RHS60x40 RHS80x40: 3 4 5
        SHS60 SHS70 SHS80 SHS90 RHS90x50 RHS100x50 RHS100x60 RHS120x60: 3 4 5 6 6.3 8
        SHS100 SHS120 RHS120x80 RHS140x80 RHS150x100 RHS160x80: 4 5 6 6.3 8 10
        SHS140 SHS150 SHS160 SHS180 RHS180x100 RHS200x100 RHS200x120: 5 6 6.3 8 10 12.5
        SHS200 SHS220 SHS250 SHS260 SHS300 RHS250x150 RHS300x200: 6 6.3 8 10 12.5 16
        SHS350 SHS400 RHS400x200 RHS450x250 RHS500x300: 8 10 12.5 16
        CHS33.7 CHS42.4 CHS48.3: 2.6 3.2 4
        CHS60.3 CHS76.1 CHS88.9: 3.2 4 5 6.3
        CHS101.6 CHS114.3 CHS139.7 CHS168.3: 4 5 6.3 8 10
        CHS193.7 CHS219.1 CHS244.5 CHS273 CHS323.9: 5 6.3 8 10 12.5 16
        CHS355.6 CHS406.4 CHS457 CHS508: 8 10 12.5 16
        """;

    public static IEnumerable<string> Designations() =>
        from line in Table.Split('\n', StringSplitOptions.TrimEntries)
        let halves = line.Split(": ")
        from size in halves[0].Split(' ')
        from thickness in halves[1].Split(' ')
        select $"{size}x{thickness}";
}
