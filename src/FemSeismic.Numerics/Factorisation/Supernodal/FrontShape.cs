namespace FemSeismic.Numerics;

/// <summary>
/// The layout of a front's lower triangle, in strips of 8 rows stored column after column. The pivots' rows are padded to whole strips.
/// The pivots' columns, which become the factor, are stored apart from the rest, which becomes the update for the parent.
/// </summary>
internal readonly struct FrontShape(int columns, int rowsBelow)
{
    public int Columns { get; } = columns;

    public int RowsBelow { get; } = rowsBelow;

    public int PivotStrips { get; } = Panel.CountFor(columns);

    public int Strips => PivotStrips + Panel.CountFor(RowsBelow);

    /// <summary>The first row and column of the update.</summary>
    public int UpdateStart => PivotStrips * Panel.Width;

    public long FactorLength => FactorOffset(Strips);

    public long UpdateLength => TriangleLength(Strips - PivotStrips);

    /// <summary>Entries in so many strips of a triangle, each ending with a whole diagonal block.</summary>
    public static long TriangleLength(long strips) => Panel.Square / 2 * strips * (strips + 1);

    public long FactorOffset(int strip) => strip < PivotStrips
        ? TriangleLength(strip)
        : TriangleLength(PivotStrips - 1) + (long)(strip - PivotStrips + 1) * Panel.Width * Columns;

    /// <summary>The offset that column 0 would have in a strip of the update, so that both parts take the front's column numbers.</summary>
    public long UpdateOffset(int strip) => TriangleLength(strip - PivotStrips) - (long)UpdateStart * Panel.Width;
}
