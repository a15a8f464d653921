using CsCheck;
using FemSeismic.Engine.Sections;

namespace FemSeismic.Engine.Tests.Sections;

public class SaintVenantProblemTests
{
    // Saint-Venant's series for J; the parabolic stress, which gives 5A/6, is exact at ν = 0.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(10)]
    [InlineData(1900)]
    public void A_rectangle_drawn_as_a_polygon_has_the_closed_forms(double aspect)
    {
        var exact = new RectangleShape(0.01, 0.01 * aspect);
        var solved = new PolygonShape(exact.Boundary().Rings[0], []).Properties();

        Near.Relative(exact.Properties().J, solved.J, 2e-4);
        Near.Relative(5 * solved.Area / 6, solved.ShearAreaY);
        Near.Relative(5 * solved.Area / 6, solved.ShearAreaZ);
    }

    // Saint-Venant: J = √3·a⁴/80.
    [Fact]
    public void An_equilateral_triangle_has_its_exact_torsion_constant() =>
        Near.Relative(Math.Sqrt(3) / 80, new PolygonShape([(0, 0), (1, 0), (0.5, Math.Sqrt(0.75))], []).Properties().J);

    // Saint-Venant: J = π·a³b³/(a² + b²), times 1 − k⁴ with a similar hole scaled by k.
    [Theory]
    [InlineData(0)]
    [InlineData(0.6)]
    public void An_ellipse_has_its_exact_torsion_constant(double k)
    {
        const double A = 0.4, B = 0.2;
        static (double, double)[] Ellipse(double scale) => [.. Ring.Circle(2 * scale).Select(point => (A * point.Y, B * point.Z))];

        var solved = new PolygonShape(Ellipse(1), k == 0 ? [] : [Ellipse(k)]).Properties();

        Near.Relative(Math.PI * Math.Pow(A * B, 3) / (A * A + B * B) * (1 - Math.Pow(k, 4)), solved.J, 5e-4);
    }

    // The polar moment, and Cowper's (1966) shear factor at ν = 0.
    [Theory]
    [InlineData(0.2)]
    [InlineData(0.03)]
    public void A_tube_drawn_as_a_polygon_has_the_closed_forms(double thickness)
    {
        var tube = new TubeShape(1, thickness);
        var rings = tube.Boundary().Rings;
        var (exact, solved) = (tube.Properties(), new PolygonShape(rings[0], [rings[1]]).Properties());

        Near.Relative(exact.J, solved.J, 1e-3);
        Near.Relative(exact.ShearAreaY, solved.ShearAreaY, 1e-3);
        Near.Relative(exact.ShearAreaZ, solved.ShearAreaZ, 1e-3);
    }

    // Thin-wall theory, the limit as t → 0: J = Σl·t³/3. Here J is a millionth of the polar moment that it is subtracted from.
    [Fact]
    public void Thin_open_walls_reach_the_thin_wall_limit()
    {
        const double T = 0.001;
        Near.Relative((2 - T) * T * T * T / 3, new AngleShape(1, 1, T, T).Properties().J, 2e-3);
        Near.Relative((3 - 2 * T) * T * T * T / 3, new IShape(1, 1, T, T).Properties().J, 2e-3);
    }

    // Thin-wall theory, less 0.21·t⁴ for the two free edges, as in a long rectangle.
    [Fact]
    public void A_thin_half_tube_reaches_the_thin_wall_limit()
    {
        const double T = 0.008;
        var halfTube = new PolygonShape([.. Ring.Circle(1 + T).Take(33), .. Ring.Circle(1 - T).Take(33).Reverse()], []);
        Near.Relative(Math.PI / 2 * T * T * T / 3 - 0.21 * Math.Pow(T, 4), halfTube.Properties().J, 2e-3);
    }

    // Bredt: J = t·a³. Cowper (1966), thin square tube at ν = 0: 20/48 of the area.
    [Fact]
    public void A_thin_box_reaches_the_thin_wall_limit()
    {
        const double T = 0.001;
        var box = new BoxShape(1 + T, 1 + T, T, T).Properties();
        Near.Relative(T, box.J, 1e-3);
        Near.Relative(20.0 / 48 * 4 * T, box.ShearAreaZ, 1e-3);
    }

    // Cowper (1966), thin I at ν = 0, with m = 2·b·tf/(h·tw) and n = b/h on the mid-lines.
    [Fact]
    public void A_thin_I_has_Cowpers_shear_area()
    {
        const double M = 2, N = 0.5;
        double factor = 10 * Math.Pow(1 + 3 * M, 2) / (12 + 72 * M + 150 * M * M + 90 * M * M * M + 30 * N * N * (M + M * M));
        var section = new IShape(0.5, 1.002, 0.001, 0.002).Properties();
        Near.Relative(factor * section.Area, section.ShearAreaZ, 3e-3);
    }

    [Fact]
    public void Thick_shapes_agree_with_finite_differences()
    {
        Compare(new AngleShape(0.4, 0.6, 0.2, 0.3), 0.4, 0.6, (y, z) => y < 0.2 || z < 0.3);
        Compare(new TeeShape(0.7, 0.5, 0.3, 0.2), 0.7, 0.5, (y, z) => Math.Abs(y - 0.35) < 0.15 || z > 0.3);
        Compare(new IShape(0.6, 0.8, 0.2, 0.2), 0.6, 0.8, (y, z) => Math.Abs(y - 0.3) < 0.1 || Math.Abs(z - 0.4) > 0.2);
        Compare(new BoxShape(0.8, 0.6, 0.2, 0.1), 0.8, 0.6, (y, z) => Math.Abs(y - 0.4) > 0.2 || Math.Abs(z - 0.3) > 0.2);

        static void Compare(SectionShape shape, double width, double depth, Func<double, double, bool> solid)
        {
            var (expected, solved) = (new CellGrid(width, depth, 0.1 / 20, solid).Solve(), shape.Properties());
            Near.Relative(expected.J, solved.J, 3e-3);
            Near.Relative(expected.ShearAreaY, solved.ShearAreaY, 3e-3);
            Near.Relative(expected.ShearAreaZ, solved.ShearAreaZ, 3e-3);
        }
    }

    // J and the trace of the shear flexibility are invariants of the plane; J scales with the fourth power of length.
    [Fact]
    public void Turning_moving_and_scaling_a_polygon_keeps_its_invariants()
    {
        var tee = new TeeShape(0.8, 0.5, 0.3, 0.2);
        var expected = tee.Properties();
        foreach (var (angle, scale, shift) in Gen.Select(Gen.Double[0, Math.Tau], Gen.Double[0.01, 100], Gen.Double[-1000, 1000]).Cases(20))
        {
            var (sin, cos) = Math.SinCos(angle);
            var points = tee.Boundary().Rings[0].Select(p => (shift + scale * (p.Y * cos - p.Z * sin), scale * (p.Y * sin + p.Z * cos)));
            var moved = new PolygonShape([.. points], []).Properties();

            Near.Relative(expected.J, moved.J / Math.Pow(scale, 4), 5e-4);
            Near.Relative(expected.LeastInertia, moved.LeastInertia / Math.Pow(scale, 4), 1e-8);
            Near.Relative(Flexibility(expected), Flexibility(moved) * scale * scale, 5e-4);
        }

        static double Flexibility(SectionProperties section) => 1 / section.ShearAreaY + 1 / section.ShearAreaZ;
    }
}
