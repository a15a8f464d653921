namespace FemSeismic.Engine.Sections;

/// <summary>European steel sections by name.</summary>
internal static class SteelCatalogue
{
    /// <summary>Every tabulated section, then the common angles and hollow sections. Built on each call.</summary>
    public static IReadOnlyList<string> Designations =>
    [
        .. Names("IPE", RolledDimensions.Ipe, RolledDimensions.IColumns),
        .. Names("HEA", RolledDimensions.Hea, RolledDimensions.IColumns),
        .. Names("HEB", RolledDimensions.Heb, RolledDimensions.IColumns),
        .. Names("HEM", RolledDimensions.Hem, RolledDimensions.IColumns),
        .. Names("UPN", RolledDimensions.Upn, RolledDimensions.UpnColumns),
        .. CommonSizes.Designations(),
    ];

    /// <summary>Null when the name is unknown. Angles and hollow sections come in any size, so ask the shape for its fault.</summary>
    /// <param name="coldFormed">Gives SHS and RHS the corners of EN 10219-2 instead of EN 10210-2.</param>
    public static SectionShape? Find(string designation, bool coldFormed = false) => Designation.Parse(designation) switch
    {
        ("IPE", [var size]) => RolledI(RolledDimensions.Ipe, size),
        ("HEA", [var size]) => RolledI(RolledDimensions.Hea, size),
        ("HEB", [var size]) => RolledI(RolledDimensions.Heb, size),
        ("HEM", [var size]) => RolledI(RolledDimensions.Hem, size),
        ("UPN" or "UNP", [var size]) => Channel(size),
        ("L", [var leg, var t]) => Angle(leg, leg, t),
        ("L", [var h, var b, var t]) => Angle(h, b, t),
        ("SHS", [var side, var t]) => Hollow(side, side, t, coldFormed),
        ("SHS", [var h, var b, var t]) when h == b => Hollow(h, b, t, coldFormed),
        ("RHS", [var h, var b, var t]) => Hollow(h, b, t, coldFormed),
        ("CHS", [var diameter, var t]) => new TubeShape(Metres(diameter), Metres(t)),
        _ => null,
    };

    private static IShape? RolledI(ReadOnlySpan<double> table, double size) =>
        Row(table, RolledDimensions.IColumns, size) is [_, var h, var b, var web, var flange, var root]
            ? new(Metres(b), Metres(h), Metres(web), Metres(flange), Metres(root))
            : null;

    // The flanges slope by 8 % and are measured at half the width; above UPN 300, by 5 % and at half the outstand.
    private static ChannelShape? Channel(double size) =>
        Row(RolledDimensions.Upn, RolledDimensions.UpnColumns, size) is [var h, var b, var web, var flange, var toe]
            ? new(Metres(b), Metres(h), Metres(web), Metres(flange), Metres(flange), Metres(toe), h <= 300 ? 0.08 : 0.05)
            {
                FlangeGauge = h <= 300 ? null : Metres(b - web) / 2,
            }
            : null;

    private static AngleShape Angle(double h, double b, double t)
    {
        double root = RolledDimensions.AngleRootRadius(Math.Max(h, b), Math.Min(h, b));
        return new(Metres(b), Metres(h), Metres(t), Metres(t), Metres(root), Metres(Math.Min(root / 2, t)));
    }

    // The radii that the standards prescribe for calculation, as multiples of the thickness.
    private static BoxShape Hollow(double h, double b, double t, bool coldFormed)
    {
        var (outer, inner) = !coldFormed ? (1.5, 1.0) : t <= 6 ? (2.0, 1.0) : t <= 10 ? (2.5, 1.5) : (3.0, 2.0);
        return new(Metres(b), Metres(h), Metres(t), Metres(t), Metres(outer * t), Metres(inner * t));
    }

    private static ReadOnlySpan<double> Row(ReadOnlySpan<double> table, int columns, double size)
    {
        for (int i = 0; i < table.Length; i += columns)
            if (table[i] == size) return table.Slice(i, columns);
        return [];
    }

    private static List<string> Names(string family, ReadOnlySpan<double> table, int columns)
    {
        var names = new List<string>();
        for (int i = 0; i < table.Length; i += columns) names.Add(FormattableString.Invariant($"{family}{table[i]}"));
        return names;
    }

    private static double Metres(double millimetres) => millimetres / 1000;
}
