using FemSeismic.Engine;

namespace FemSeismic.Tests;

public class ShellElementTests
{
    private static readonly LocalAxes Level = new(Vec3.Axis(0), Vec3.Axis(1), Vec3.Axis(2));

    public static TheoryData<int, double, double, int> Shapes => new()
    {
        { 4, 0.2, 0, 0 }, { 4, 0.2, 0.05, 0 }, { 4, 0.01, 0.3, 0 }, { 4, 3, 0, 0 },
        { 3, 0.2, 0, 0 }, { 3, 0.01, 0, 0 }, { 3, 3, 0, 0 }, { 3, 0.2, 0, 0b001 }, { 3, 0.2, 0, 0b110 }, { 3, 0.2, 0, 0b111 },
    };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void A_free_shell_has_the_six_rigid_motions_and_no_other_without_energy(int count, double thickness, double lift, int straight)
    {
        Vec3[] corners = new Vec3[] { new(0, 0, 0), new(2, 0, 0), new(2.5, 1, lift), new(0.3, 1.2, 0) }[..count];
        Vec3 normal = (corners[2] - corners[0]).Cross(corners[^1] - corners[1]).Unit(), x = Vec3.Axis(1).Cross(normal).Unit();
        double[] matrix = Stiffness(corners, new(x, normal.Cross(x), normal), new(thickness, 1, 0.6, 0.25, 0.3), straight);

        for (int f = 0; f < 6; f++)
        {
            double[] rigid = new double[6 * count], forces = new double[6 * count];
            for (int i = 0; i < count; i++) Vec6.Axis(f).MotionAt(corners[i]).WriteAt(rigid, i);
            SmallMatrix.MultiplyAdd(matrix, rigid, forces);
            Assert.All(forces, force => Assert.Equal(0, force, 1e-12));
        }
        Assert.Equal(6 * count - 6, Rank(matrix, 6 * count));
    }

    // Felippa (2003): a rectangle of two optimal triangles stores the beam's energy, E·I·κ²·a/2, at any aspect ratio.
    [Theory]
    [InlineData(0.0625, 0)]
    [InlineData(0.25, 0.25)]
    [InlineData(1, 0.3)]
    [InlineData(4, 0.45)]
    [InlineData(16, 0.2)]
    public void A_rectangle_has_the_exact_energy_of_pure_bending_in_its_plane(double a, double nu)
    {
        Vec3[] corners = [new(-a / 2, -0.5, 0), new(a / 2, -0.5, 0), new(a / 2, 0.5, 0), new(-a / 2, 0.5, 0)];
        double Energy(params int[] nodes)
        {
            double[] moved = new double[6 * nodes.Length], forces = new double[moved.Length];
            foreach (var (i, (x, y, _)) in nodes.Select(node => corners[node]).Index())
                new Vec6(new(-x * y, (x * x + nu * y * y) / 2, 0), new(0, 0, x)).WriteAt(moved, i);
            double[] matrix = Stiffness([.. nodes.Select(node => corners[node])], Level, new(1, 1, 1, nu, 0.5 / (1 + nu)), 0);
            SmallMatrix.MultiplyAdd(matrix, moved, forces);
            return moved.Zip(forces, (u, force) => u * force).Sum() / 2;
        }

        Near.Relative(a / 24, Energy(0, 1, 2, 3), 1e-8);
        Near.Relative(a / 24, Energy(0, 1, 2) + Energy(0, 2, 3), 1e-8);
        Near.Relative(a / 24, Energy(0, 1, 3) + Energy(1, 2, 3), 1e-8);
    }

    private static double[] Stiffness(Vec3[] corners, LocalAxes axes, ShellRigidity rigidity, int straightEdges)
    {
        double[] matrix = new double[36 * corners.Length * corners.Length];
        new ShellElement(new("s", [.. Enumerable.Range(0, corners.Length)], axes, rigidity), corners, straightEdges, (_, _, _) => null)
            .Stiffness(matrix);
        return matrix;
    }

    // By elimination on the largest diagonal term. What is left must vanish, so a negative energy fails too.
    private static int Rank(double[] matrix, int size)
    {
        double negligible = 1e-12 * matrix.Max();
        for (int rank = 0; ; rank++)
        {
            int pivot = Enumerable.Range(0, size).MaxBy(i => matrix[(size + 1) * i]);
            double[] row = matrix[(size * pivot)..(size * (pivot + 1))];
            if (row[pivot] <= negligible) return matrix.All(value => Math.Abs(value) <= negligible) ? rank : -1;
            for (int i = 0; i < size * size; i++) matrix[i] -= row[i / size] * row[i % size] / row[pivot];
        }
    }
}
