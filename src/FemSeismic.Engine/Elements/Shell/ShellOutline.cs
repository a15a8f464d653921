namespace FemSeismic.Engine;

/// <summary>A flat triangle or quadrilateral in its own plane, with its shape functions and its points of integration.</summary>
/// <param name="Corners">Anticlockwise, with Z = 0.</param>
internal readonly record struct ShellOutline(Vec3[] Corners)
{
    private static readonly double Gauss = 1 / Math.Sqrt(3);
    private static readonly (double Xi, double Eta)[] Signs = [(-1, -1), (1, -1), (1, 1), (-1, 1)];
    private static readonly (double Xi, double Eta)[] InQuadrilateral = [.. Signs.Select(sign => (Gauss * sign.Xi, Gauss * sign.Eta))];
    private static readonly (double Xi, double Eta)[] InTriangle = [(1.0 / 6, 1.0 / 6), (2.0 / 3, 1.0 / 6), (1.0 / 6, 2.0 / 3)];

    public int Count => Corners.Length;

    public bool IsTriangle => Count == 3;

    public double Area => (Corners[2] - Corners[0]).Cross(Corners[^1] - Corners[1]).Z / 2;

    /// <summary>Exact for quadratics.</summary>
    public (double Xi, double Eta)[] Points => IsTriangle ? InTriangle : InQuadrilateral;

    public (double Xi, double Eta) Centre => IsTriangle ? (1.0 / 3, 1.0 / 3) : (0, 0);

    /// <summary>From a corner to the next.</summary>
    public Vec3 Edge(int corner) => Corners[(corner + 1) % Count] - Corners[corner];

    public double Shape(int corner, (double Xi, double Eta) at) => IsTriangle
        ? corner == 0 ? 1 - at.Xi - at.Eta : corner == 1 ? at.Xi : at.Eta
        : (1 + Signs[corner].Xi * at.Xi) * (1 + Signs[corner].Eta * at.Eta) / 4;

    /// <summary>The gradients of ξ and η at a point, and the area that the point stands for.</summary>
    public (Vec3 OfXi, Vec3 OfEta, double Weight) Map((double Xi, double Eta) at)
    {
        Vec3 alongXi = default, alongEta = default;
        for (int i = 0; i < Count; i++)
        {
            var (byXi, byEta) = Slopes(i, at);
            (alongXi, alongEta) = (alongXi + byXi * Corners[i], alongEta + byEta * Corners[i]);
        }
        double jacobian = alongXi.Cross(alongEta).Z;
        return (1 / jacobian * new Vec3(alongEta.Y, -alongEta.X, 0), 1 / jacobian * new Vec3(-alongXi.Y, alongXi.X, 0),
            IsTriangle ? jacobian / 6 : jacobian);
    }

    /// <summary>Overwrites the gradient of each shape function, and returns the area that the point stands for.</summary>
    public double Gradients((double Xi, double Eta) at, Span<Vec3> gradients)
    {
        var (ofXi, ofEta, weight) = Map(at);
        for (int i = 0; i < Count; i++)
        {
            var (byXi, byEta) = Slopes(i, at);
            gradients[i] = byXi * ofXi + byEta * ofEta;
        }
        return weight;
    }

    /// <summary>∫Ni·Nj over the area; or ∫Ni, the area that a corner takes, if there is no other.</summary>
    public double Integral(int corner, int? other = null)
    {
        double sum = 0;
        foreach (var at in Points) sum += Map(at).Weight * Shape(corner, at) * (other is { } j ? Shape(j, at) : 1);
        return sum;
    }

    private (double ByXi, double ByEta) Slopes(int corner, (double Xi, double Eta) at) => IsTriangle
        ? corner == 0 ? (-1, -1) : corner == 1 ? (1, 0) : (0, 1)
        : (Signs[corner].Xi * (1 + Signs[corner].Eta * at.Eta) / 4, Signs[corner].Eta * (1 + Signs[corner].Xi * at.Xi) / 4);
}
