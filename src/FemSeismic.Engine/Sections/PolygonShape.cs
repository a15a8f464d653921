namespace FemSeismic.Engine.Sections;

/// <summary>Any polygon with holes, about any origin. A ring may wind either way, and may repeat its first point at the end.</summary>
internal sealed record PolygonShape(IReadOnlyList<(double Y, double Z)> Outline, IReadOnlyList<IReadOnlyList<(double Y, double Z)>> Holes)
    : PolygonalShape
{
    // The boundary elements make a dense system: beyond these sizes it takes more than seconds.
    private const int MostPoints = 1000;
    private const int MostUnknowns = 4000;

    /// <summary>The diameter of the largest inscribed circle, which at a junction exceeds the plates that meet there.</summary>
    public override double MaxThickness => Boundary().InscribedDiameter();

    public override string? Fault()
    {
        const string TooIntricate = "the polygon is too intricate: draw it with fewer corners, or give its properties as a generic section";
        if (Outline.Count + Holes.Sum(hole => hole.Count) > MostPoints) return TooIntricate;
        if (PolygonFaults.Find([Outline, .. Holes]) is { } fault) return fault;
        var boundary = Boundary();
        return SlendernessFault(boundary.Size, 2 * boundary.Area / boundary.Perimeter)
            ?? (BoundaryMesh.Of(boundary).Sum(panel => panel.Rule.Order) > MostUnknowns ? TooIntricate : null);
    }

    public override SectionOutline Boundary() => new([Outline, .. Holes]);
}
