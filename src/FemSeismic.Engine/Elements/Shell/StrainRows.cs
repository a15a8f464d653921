namespace FemSeismic.Engine;

/// <summary>Sums over a shell's strain operators, which hold a strain εx, εy, γ for each freedom.</summary>
internal static class StrainRows
{
    /// <summary>The strain of a displacement along a direction whose amount has a gradient.</summary>
    public static Vec3 Strain(Vec3 direction, Vec3 gradient) =>
        new(direction.X * gradient.X, direction.Y * gradient.Y, direction.X * gradient.Y + direction.Y * gradient.X);

    /// <summary>Adds weight·Bᵀ·D·B to a square matrix; D is the identity if there is no material.</summary>
    public static void AddEnergy(Span<double> matrix, ReadOnlySpan<Vec3> rows, double weight, ShellRigidity? material)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            Vec3 stress = weight * (material?.Stress(rows[i]) ?? rows[i]);
            Span<double> line = matrix.Slice(i * rows.Length, rows.Length);
            for (int j = 0; j < line.Length; j++) line[j] += stress.Dot(rows[j]);
        }
    }
}
