namespace FemSeismic.Numerics;

/// <summary>
/// The one dense layout: eight vectors interleaved, so that entry i of vector j is at 8·i + j and each i fills a cache line.
/// Right-hand sides, Lanczos blocks and the rows of the factor are all kept so.
/// </summary>
internal static class Panel
{
    public const int Width = 8;

    /// <summary>Entries in a square block.</summary>
    public const int Square = Width * Width;

    /// <summary>How many panels hold so many vectors.</summary>
    public static int CountFor(int vectors) => (vectors + Width - 1) / Width;

    public static int RoundUp(int count) => CountFor(count) * Width;
}
