using FemSeismic.Convergence;

namespace FemSeismic.Tests;

/// <summary>Meshes and a material that the tests of shells share.</summary>
internal static class Plates
{
    /// <summary>In kN/m².</summary>
    public const double E = 3e7, Nu = 0.2;

    public const double Alpha = 1e-5, UnitWeight = 25;

    public const Freedoms InPlane = Freedoms.Ux | Freedoms.Uy | Freedoms.Rz;

    public static ElasticMaterial Isotropic { get; } = new() { E = E / 1000, Nu = Nu, UnitWeight = UnitWeight, Alpha = Alpha };

    public static TheoryData<string> Tilings => [.. Enum.GetNames<Tiling>()];

    public static double Bending(double thickness) => E * Math.Pow(thickness, 3) / (12 * (1 - Nu * Nu));

    /// <summary>A level rectangle from the origin.</summary>
    public static ShellGrid Slab(string tiling, int columns, int rows, double a, double b) =>
        new(columns, rows, Enum.Parse<Tiling>(tiling), (u, v) => new(a * u, b * v, 0));

    /// <summary>A rectangle in the XZ plane, from the origin.</summary>
    public static ShellGrid Wall(string tiling, int columns, int rows, double width, double height) =>
        new(columns, rows, Enum.Parse<Tiling>(tiling), (u, v) => new(width * u, 0, height * v));

    public static Freedoms If(bool condition, Freedoms held) => condition ? held : Freedoms.None;

    /// <summary>Navier's supports for a slab: each side is kept straight.</summary>
    public static Freedoms Simple(this ShellGrid grid, int i, int j) =>
        If(i % grid.Columns == 0, Freedoms.Uz | Freedoms.Rx) | If(j % grid.Rows == 0, Freedoms.Uz | Freedoms.Ry);

    public static Project Clamped(this ShellGrid grid, double thickness) =>
        grid.Model(Isotropic, thickness, (i, j) => If(grid.IsOnBorder(i, j), Freedoms.Fixed));

    public static Project OnItsBase(this ShellGrid grid, double thickness) =>
        grid.Model(Isotropic, thickness, (_, j) => If(j == 0, Freedoms.Fixed));

    public static LoadCase OnAll(double pz = 0, double pressure = 0, double temperature = 0, double difference = 0) =>
        new() { Shell = [new() { Shell = "all", Pz = pz, Pressure = pressure, Temperature = temperature, Difference = difference }] };

    public static Point CentreOf(this Project model, string shell)
    {
        Point[] corners = [.. model.Shells[shell].Nodes.Select(node => model.Nodes[node])];
        return new(corners.Average(at => at.X), corners.Average(at => at.Y), corners.Average(at => at.Z));
    }

    public static double[] Values(this PlaneTensor tensor) => [tensor.X, tensor.Y, tensor.XY];

    public static double[] Values(this Displacement u) => [u.Ux, u.Uy, u.Uz, u.Rx, u.Ry, u.Rz];

    public static double[] Values(this SectionForces f) => [f.N, f.Vy, f.Vz, f.T, f.My, f.Mz];

    public static void AssertClose(double[] expected, double[] actual, double tolerance) =>
        Assert.True(expected.Length == actual.Length && expected.Zip(actual).All(pair => Math.Abs(pair.First - pair.Second) <= tolerance),
            $"Expected {string.Join(", ", expected)}; got {string.Join(", ", actual)}.");
}
