using FemSeismic.Convergence;

namespace FemSeismic.Tests;

/// <summary>The published problems of validation/convergence.</summary>
public class ConvergenceTests
{
    // The references are themselves uncertain by about this much.
    private const double Settled = 0.015;

    // Long thin triangles converge slowly on these; the manual says so. The errors allowed at n = 16.
    private static readonly Dictionary<string, double> HardForTriangles = new()
    {
        ["straight cantilever, twist"] = 0.3,
        ["parallelograms, in plane"] = 0.3,
        ["trapezoids, in plane"] = 0.2,
    };

    public static TheoryData<string> Names => [.. Benchmark.All.Select(benchmark => benchmark.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_error_is_small_on_a_fine_mesh_and_falls_towards_it(string name)
    {
        Benchmark benchmark = Benchmark.All.Single(other => other.Name == name);
        double ofQuadrilaterals = name == "pinched cylinder" ? 0.07 : 0.04;
        foreach (var (tiling, allowed) in new[]
        {
            (Tiling.Quadrilaterals, ofQuadrilaterals), (Tiling.Triangles, HardForTriangles.GetValueOrDefault(name, 0.1)),
        })
        {
            double coarse = Math.Abs(benchmark.Ratio(8, tiling) - 1), fine = Math.Abs(benchmark.Ratio(16, tiling) - 1);

            Assert.InRange(fine, 0, Math.Min(allowed, Math.Max(coarse, Settled)));
        }
    }
}
