using FemSeismic.Engine.Sections;

namespace FemSeismic.Engine.Tests.Sections;

public class PolygonShapeTests
{
    [Fact]
    public void Winding_closing_and_points_along_an_edge_change_nothing()
    {
        var expected = new BoxShape(4, 4, 1, 1).Properties();
        var section = new PolygonShape([(0, 0), (0, 4), (0, 4), (4, 4), (4, 1), (4, 0), (0, 0)], [Square(1, 1, 2)]).Properties();

        Near.Relative(12, section.Area);
        Near.Relative((256 - 16) / 12.0, section.Iy);
        Near.Relative((64 - 8) / 4.0, section.PlasticModulusY);
        Near.Relative(expected.J, section.J, 2e-4);
        Near.Relative(expected.ShearAreaZ, section.ShearAreaZ, 2e-4);
    }

    // A triangle: Wel = b·h²/24 at the apex and Wpl = b·h²(2 − √2)/6.
    [Fact]
    public void A_triangle_has_its_section_moduli()
    {
        var section = new PolygonShape([(0, 0), (2, 0), (0.5, 3)], []).Properties();

        Near.Relative(18.0 / 24, section.ElasticModulusY);
        Near.Relative(3 * (2 - Math.Sqrt(2)), section.PlasticModulusY);
    }

    // The 3-4-5 triangle has an incircle of radius 1.
    [Fact]
    public void The_thickness_is_that_of_the_inscribed_circle()
    {
        Near.Relative(0.2, new PolygonShape([(0, 0), (3, 0), (3, 0.2), (0, 0.2)], []).MaxThickness, 1e-5);
        Near.Relative(2, new PolygonShape([(0, 0), (4, 0), (0, 3)], []).MaxThickness, 1e-5);
    }

    [Fact]
    public void Polygons_that_bound_no_section_are_named()
    {
        (double, double)[] saw = [.. Enumerable.Range(0, 400).Select(i => ((double)i, 100.0 + i % 2)), (399, 0), (0, 0)];
        (PolygonShape Shape, string Cause)[] cases =
        [
            (new([], []), "fewer than three"),
            (new([(0, 0), (1, 1), (0, 0)], []), "fewer than three"),
            (new([(0, 0), (1, double.NaN), (0, 1)], []), "not a finite number"),
            (new([(0, 0), (1, 1), (3, 3)], []), "no area"),
            (new([(0, 0), (1, 1), (1, 0), (0, 1)], []), "the edge from (0, 0) to (1, 1) meets the edge from (1, 0) to (0, 1)"),
            (new([(0, 0), (2, 0), (1, 0), (1, 1)], []), "touches itself"),
            (new([(0, 0), (2, 0), (2, 2), (1, 0), (0, 2)], []), "touches itself"),
            (new([(0, 0), (1, 0), (1, 1e-4), (0, 1e-4)], []), "thinner than"),
            (new(Square(0, 0, 9), [Square(10, 1, 1)]), "hole 1 lies outside"),
            (new(Square(0, 0, 9), [Square(-1, -1, 11)]), "hole 1 lies outside"),
            (new(Square(0, 0, 9), [Square(8, 1, 2)]), "hole 1 crosses"),
            (new(Square(0, 0, 9), [Square(8, 1, 1)]), "touches the outline"),
            (new(Square(0, 0, 9), [Square(1, 1, 2), Square(2, 2, 2)]), "hole 2 overlaps or touches hole 1"),
            (new(Square(0, 0, 9), [Square(2, 2, 1), Square(1, 1, 5)]), "hole 2 overlaps or touches hole 1"),
            (new(Square(0, 0, 9), [[]]), "hole 1 has fewer than three"),
            (new(saw, []), "too intricate"),
        ];
        Assert.All(cases, fault => Assert.Contains(fault.Cause, fault.Shape.Fault(), StringComparison.Ordinal));
    }

    private static (double Y, double Z)[] Square(double y, double z, double side) =>
        [(y, z), (y + side, z), (y + side, z + side), (y, z + side)];
}
