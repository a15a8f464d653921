namespace FemSeismic.Engine.Sections;

/// <summary>The geometry of a cross-section. Lengths in m; the width lies along y and the depth along z.</summary>
internal abstract record SectionShape
{
    /// <summary>The thickest plate, which sets the yield strength of steel.</summary>
    public abstract double MaxThickness { get; }

    /// <summary>Null, or why these dimensions make no such shape. The other members need it to be null.</summary>
    public abstract string? Fault();

    /// <summary>Computed on every call, in some shapes by boundary elements: keep the result.</summary>
    public abstract SectionProperties Properties();

    /// <summary>The boundary about the centroid, with arcs as chords that enclose the same area.</summary>
    public abstract SectionOutline Boundary();

    protected void ThrowIfFaulty()
    {
        if (Fault() is { } fault) throw new InvalidOperationException($"The section has no properties: {fault}.");
    }

    protected static string? SizeFault(params ReadOnlySpan<double> sizes)
    {
        foreach (double size in sizes)
            if (!(size > 0 && double.IsFinite(size))) return "every dimension must be greater than zero";
        return null;
    }

    protected static string? RadiusFault(params ReadOnlySpan<double> radii)
    {
        foreach (double radius in radii)
            if (!(radius >= 0 && double.IsFinite(radius))) return "a radius must be zero or more";
        return null;
    }

    /// <summary>Keeps a shape within the slenderness for which the boundary elements are validated.</summary>
    protected static string? SlendernessFault(double size, double thickness) =>
        size > 2000 * thickness ? "a wall is thinner than 1/2000 of the section's size" : null;

    /// <summary>Whether a length exceeds the room for it by more than round-off.</summary>
    protected static bool Overruns(double length, double room) => length > room * (1 + 1e-12);

    /// <summary>Whether a plate leaves none of the room that it lies in, to within a millionth.</summary>
    protected static bool Fills(double thickness, double room) => thickness > room * (1 - 1e-6);
}
