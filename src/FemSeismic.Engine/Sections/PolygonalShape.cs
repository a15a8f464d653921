namespace FemSeismic.Engine.Sections;

/// <summary>A shape whose properties are integrated over its outline.</summary>
internal abstract record PolygonalShape : SectionShape
{
    public sealed override SectionProperties Properties()
    {
        ThrowIfFaulty();
        var outline = Boundary();
        var bending = AreaIntegrals.Of(outline);
        var (j, shearAreaY, shearAreaZ) = ClosedForms() ?? SaintVenantProblem.Solve(outline, bending);
        return bending with { J = j, ShearAreaY = shearAreaY, ShearAreaZ = shearAreaZ };
    }

    /// <summary>Formulas for the proportions of steel products; null outside the range in which they are validated.</summary>
    protected virtual ShearConstants? ClosedForms() => null;

    protected static bool Within(double ratio, double least, double greatest) => ratio >= least && ratio <= greatest;
}
