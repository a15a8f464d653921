using FemSeismic.Engine.Sections;

namespace FemSeismic.Engine.Tests.Sections;

public class SectionShapeTests
{
    [Fact]
    public void A_rectangle_has_its_depth_along_z()
    {
        var section = new RectangleShape(B: 0.3, H: 0.5).Properties();

        Near.Relative(0.003125, section.Iy); // b·h³/12
        Near.Relative(0.001125, section.Iz);
        Near.Relative(0.001125, section.LeastInertia);
        Near.Relative(0.125, section.ShearAreaZ); // 5A/6
        Near.Relative(0.0125, section.ElasticModulusY); // b·h²/6
        Near.Relative(0.01125, section.PlasticModulusZ); // h·b²/4
    }

    // Timoshenko and Goodier, Theory of Elasticity, torsion of rectangular bars: J = k1·a·b³, to three digits.
    [Theory]
    [InlineData(1, 0.141)]
    [InlineData(1.5, 0.196)]
    [InlineData(2, 0.229)]
    [InlineData(3, 0.263)]
    [InlineData(10, 0.312)]
    public void A_rectangle_has_the_tabulated_torsion_constant(double aspect, double k1)
    {
        Assert.Equal(k1, new RectangleShape(aspect, 1).Properties().J / aspect, 5e-4);
        Assert.Equal(k1, new RectangleShape(1, aspect).Properties().J / aspect, 5e-4);
    }

    [Fact]
    public void A_circle_has_its_closed_forms()
    {
        var section = new CircleShape(Diameter: 2).Properties();

        Near.Relative(Math.PI, section.Area);
        Near.Relative(Math.PI / 4, section.Iy);
        Near.Relative(Math.PI / 2, section.J);
        Near.Relative(6 * Math.PI / 7, section.ShearAreaY); // Cowper (1966) at ν = 0
        Near.Relative(Math.PI / 4, section.ElasticModulusZ);
        Near.Relative(4.0 / 3, section.PlasticModulusY);
    }

    // By parts: a flange 6 × 1 at z = 4.5 and a web 1 × 4 at z = 2, so the centroid is at 3.5 and the plastic axis 5/6 below the top.
    [Fact]
    public void A_tee_has_its_flange_on_top()
    {
        var tee = new TeeShape(B: 6, H: 5, Web: 1, Flange: 1);
        var section = tee.Properties();
        double iy = 0.5 + 6 * 1 + 64.0 / 12 + 4 * 2.25;

        Near.Relative(1.5, tee.Boundary().Rings[0].Max(point => point.Z));
        Near.Relative(iy, section.Iy);
        Near.Relative(iy / 3.5, section.ElasticModulusY);
        Near.Relative(5 * 5.0 / 12 + 1.0 / 12 + 4 * (2 + 1.0 / 6), section.PlasticModulusY);
        Near.Relative(9 + 1, section.PlasticModulusZ);
        Assert.Equal(0, section.Iyz);
    }

    // Three unit squares: Iy = Iz = 11/12 and Iyz = −1/3, so the minor principal moment is 7/12.
    [Fact]
    public void An_angle_with_its_heel_at_the_lower_left_has_a_negative_product_of_inertia()
    {
        var section = new AngleShape(2, 2, 1, 1).Properties();

        Near.Relative(11.0 / 12, section.Iy);
        Near.Relative(-1.0 / 3, section.Iyz);
        Near.Relative(7.0 / 12, section.LeastInertia);
    }

    [Fact]
    public void Each_thickness_belongs_to_its_own_plate()
    {
        Near.Relative(1 * 10 + 2 * 5, new AngleShape(B: 6, H: 10, VerticalLeg: 1, HorizontalLeg: 2).Properties().Area);
        Near.Relative((6 * 1000 - 4 * 216) / 12.0, new BoxShape(B: 6, H: 10, Web: 1, Flange: 2).Properties().Iy);
        Near.Relative((6 * 1000 - 5 * 216) / 12.0, new IShape(B: 6, H: 10, Web: 1, Flange: 2).Properties().Iy);
    }

    // Each fillet is a square less a quadrant. A box with the greatest radii is a tube.
    [Fact]
    public void Rounded_corners_have_the_integrals_of_true_arcs()
    {
        Near.Relative(2 * 6 * 2 + 6 + (4 - Math.PI) * 4, new IShape(6, 10, 1, 2, RootRadius: 2).Properties().Area);

        var (tube, box) = (new TubeShape(1, 0.1).Properties(), new BoxShape(1, 1, 0.1, 0.1, 0.5, 0.4).Properties());
        Near.Relative(tube.Area, box.Area);
        Near.Relative(tube.Iy, box.Iy, 1e-4);
        Near.Relative(tube.PlasticModulusZ, box.PlasticModulusZ, 1e-3);
    }

    [Fact]
    public void Impossible_dimensions_are_named_and_give_no_properties()
    {
        (SectionShape Shape, string Cause)[] cases =
        [
            (new RectangleShape(0, 1), "greater than zero"),
            (new RectangleShape(1, double.NaN), "greater than zero"),
            (new CircleShape(double.PositiveInfinity), "greater than zero"),
            (new TubeShape(0.1, 0.05), "as thick as the radius"),
            (new IShape(0.2, 0.4, 0.01, 0.2), "half the depth"),
            (new IShape(0.2, 0.4, 0.2, 0.02), "the web"),
            (new IShape(0.2, 0.4, 0.01, 0.02, 0.1), "root radius"),
            (new IShape(0.2, 0.4, 0.01, 0.02, -0.01), "zero or more"),
            (new IShape(200, 400, 0.01, 0.02), "thinner than 1/2000"),
            (new TeeShape(0.6, 0.2, 0.3, 0.2), "the flange"),
            (new TeeShape(0.3, 0.5, 0.4, 0.2), "the web"),
            (new AngleShape(0.1, 0.2, 0.1, 0.01), "a leg"),
            (new AngleShape(0.1, 0.1, 0.01, 0.01, 0.01, 0.02), "toe radius"),
            (new AngleShape(0.1, 0.1, 0.01, 0.01, 0.09, 0.005), "do not fit"),
            (new ChannelShape(0.1, 0.2, 0.01, 0.01, 0, 0, FlangeSlope: 0.5), "slope"),
            (new ChannelShape(0.1, 0.2, 0.01, 0.1, 0, 0, 0), "half the depth"),
            (new BoxShape(0.2, 0.4, 0.1, 0.01), "half the width"),
            (new BoxShape(0.2, 0.4, 0.01, 0.01, 0.11, 0.1), "do not fit"),
            (new BoxShape(0.2, 0.4, 0.01, 0.01, 0.05, 0), "cuts through"),
        ];
        Assert.All(cases, fault =>
        {
            Assert.Contains(fault.Cause, fault.Shape.Fault(), StringComparison.Ordinal);
            Assert.Throws<InvalidOperationException>(fault.Shape.Properties);
        });
    }
}
