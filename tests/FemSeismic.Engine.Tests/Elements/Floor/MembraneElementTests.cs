namespace FemSeismic.Engine.Tests;

public class MembraneElementTests
{
    private const double Along = 9e4, Across = 4e3, Shear = 2e3;

    // An L of 6 × 4 m less 3 × 2 m, and a point inside it.
    private static readonly Vec3[] Ell =
        [new(0, 0, 3), new(6, 0, 3), new(6, 2, 3), new(3, 2, 3), new(3, 4, 3), new(0, 4, 3), new(1, 1.5, 3)];

    [Fact]
    public void A_rigid_motion_strains_nothing_and_every_other_does()
    {
        MembraneElement membrane = OnEll(Vec3.Axis(0));
        Assert.Equal(0, Energy(membrane, Ell, p => new(0.3 - 0.1 * p.Y, 0.1 * p.X - 0.2, 0)), tolerance: 1e-9);
        Assert.All(Ell, moved => Assert.True(Energy(membrane, Ell, p => new(p == moved ? 1 : 0, 0, 0)) > Shear / 10));
    }

    // The patch test: a uniform strain stores area·εᵀ·D·ε/2 exactly, in the axes of the joists.
    [Theory]
    [InlineData(0)]
    [InlineData(0.6)]
    public void A_uniform_strain_stores_its_exact_energy(double angle)
    {
        Vec3 along = new(Math.Cos(angle), Math.Sin(angle), 0), across = Vec3.Axis(2).Cross(along);
        double energy = Energy(OnEll(along), Ell, p => (2 * p.Dot(along) + 5 * p.Dot(across)) * along + 3 * p.Dot(across) * across);
        Near.Relative(18 * (4 * Along + 9 * Across + 25 * Shear) / 2, energy);
    }

    // Two square bays in pure shear, γ = δ/a, store 2·a²·G·t·γ²/2 when the line between them moves by δ.
    [Fact]
    public void A_wall_that_moves_between_two_square_bays_shears_both()
    {
        Vec3[] corners = [new(0, 0, 0), new(4, 0, 0), new(8, 0, 0), new(8, 4, 0), new(4, 4, 0), new(0, 4, 0)];
        var membrane = new MembraneElement(new([[0, 1, 2, 3, 4, 5]], [], Vec3.Axis(0), Along, Across, Shear), corners);
        Near.Relative(Shear, Energy(membrane, corners, p => new(0, p.X == 4 ? 1 : 0, 0)));
    }

    private static MembraneElement OnEll(Vec3 direction) => new(new([[0, 1, 2, 3, 4, 5]], [6], direction, Along, Across, Shear), Ell);

    // By the matrix, which must agree with the forces.
    private static double Energy(MembraneElement membrane, Vec3[] positions, Func<Vec3, Vec3> field)
    {
        double[] moved = [.. positions.SelectMany(position => new Vec6(field(position), default).ToArray())];
        double[] matrix = new double[moved.Length * moved.Length], byMatrix = new double[moved.Length], forces = new double[moved.Length];
        membrane.Stiffness(matrix);
        SmallMatrix.MultiplyAdd(matrix, moved, byMatrix);
        membrane.AddForces(moved, forces);
        Assert.All(forces.Zip(byMatrix), pair => Assert.Equal(pair.First, pair.Second, tolerance: 1e-6));
        return Vectors.Dot(moved, byMatrix) / 2;
    }
}
