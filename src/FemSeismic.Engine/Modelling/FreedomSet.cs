namespace FemSeismic.Engine;

/// <summary>Some of the six freedoms of a node or a member's end: bit 0 is ux, bit 5 is rz.</summary>
internal readonly record struct FreedomSet(int Bits)
{
    public static FreedomSet All => new(0b111111);

    public static FreedomSet Translations => new(0b000111);

    /// <summary>ux, uy and rz.</summary>
    public static FreedomSet Plan => new(0b100011);

    public bool IsEmpty => Bits == 0;

    public static FreedomSet Of(params ReadOnlySpan<int> freedoms)
    {
        int bits = 0;
        foreach (int freedom in freedoms) bits |= 1 << freedom;
        return new(bits);
    }

    public static string Name(int freedom) => $"{(freedom < 3 ? 'u' : 'r')}{"xyz"[freedom % 3]}";

    public bool Has(int freedom) => (Bits >> freedom & 1) != 0;
}
