namespace FemSeismic.Engine;

/// <summary>The triangle's stiffness in its plane, on u, v and θz at each corner: the optimal ANDES element (Felippa, 2003).</summary>
internal static class TriangleMembrane
{
    private const int Size = 9;
    private const double EdgeBow = 1.5;
    private const double LeastHigherOrder = 0.01;

    // The strain along each edge at the first corner, for each corner's rotation from the mean; the other corners follow in cycle.
    private static readonly double[] Pattern = [1, 2, 1, 0, 1, -1, -1, -1, -2];

    /// <summary>Overwrites the matrix, and the mean strain for each freedom.</summary>
    /// <param name="straightEdges">A bit for each edge that meets a quadrilateral, and so must not bow.</param>
    public static void Form(ShellOutline outline, ShellRigidity rigidity, int straightEdges, Span<double> matrix, Span<Vec3> mean)
    {
        Span<Vec3> gradients = stackalloc Vec3[3];
        outline.Gradients(outline.Centre, gradients);
        mean.Clear();
        for (int i = 0; i < 3; i++)
        {
            (mean[3 * i], mean[3 * i + 1]) = (StrainRows.Strain(Vec3.Axis(0), gradients[i]), StrainRows.Strain(Vec3.Axis(1), gradients[i]));
            if ((straightEdges >> i & 1) != 0) continue;
            Vec3 outward = outline.Edge(i).Cross(Vec3.Axis(2)), bow = EdgeBow / 12 / outline.Area * StrainRows.Strain(outward, outward);
            mean[3 * i + 2] -= bow;
            mean[3 * ((i + 1) % 3) + 2] += bow;
        }
        matrix[..(Size * Size)].Clear();
        StrainRows.AddEnergy(matrix, mean, outline.Area * rigidity.Thickness, rigidity);

        Span<Vec3> rows = stackalloc Vec3[Size];
        for (int side = 0; side < 3; side++)
        {
            Vec3 sum = default;
            for (int corner = 0; corner < 3; corner++)
            {
                Vec3 strain = 0.5 * (Deviation(outline, gradients, side, corner) + Deviation(outline, gradients, (side + 1) % 3, corner));
                (rows[3 * corner + 2], sum) = (strain, sum + strain);
            }
            for (int i = 0; i < 3; i++) (rows[3 * i], rows[3 * i + 1]) = (gradients[i].Y / 2 * sum, -gradients[i].X / 2 * sum);
            StrainRows.AddEnergy(matrix, rows, 0.75 * HigherOrderScale(rigidity) * outline.Area * rigidity.Thickness, rigidity);
        }
    }

    // The strain at one corner for a unit rotation of another from the mean.
    private static Vec3 Deviation(ShellOutline outline, ReadOnlySpan<Vec3> gradients, int at, int turned)
    {
        Vec3 strain = default;
        for (int edge = 0; edge < 3; edge++)
        {
            // This tensor stretches the edge by 1/L², and the other two not at all.
            Vec3 stretch = -StrainRows.Strain(gradients[edge], gradients[(edge + 1) % 3]);
            strain += 2 * outline.Area / 3 * Pattern[3 * ((edge - at + 3) % 3) + (turned - at + 3) % 3] * stretch;
        }
        return strain;
    }

    // Felippa's β0 for a material of any symmetry, which is (1 − 4ν²)/2 for an isotropic one.
    private static double HigherOrderScale(ShellRigidity rigidity)
    {
        var (a, c, b, g) = (rigidity.Stress(Vec3.Axis(0)).X, rigidity.Stress(Vec3.Axis(0)).Y, rigidity.Stress(Vec3.Axis(1)).Y, rigidity.G);
        double w = -6 * c * c * c + 5 * a * a * b - 5 * c * c * b - a * (5 * c * c - 6 * c * b - 5 * b * b)
            + (3 * a * a + 82 * a * b + 3 * b * b + 24 * c * c) * g + 4 * (5 * a - 6 * c + 5 * b) * g * g;
        return Math.Max(LeastHigherOrder, 256 * (a * b - c * c) * g / w - 1.5);
    }
}
