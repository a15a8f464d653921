namespace FemSeismic.Engine.Tests;

// Expected values: the documented convention, by hand.
public class LocalAxesTests
{
    [Fact]
    public void Local_z_points_up_and_y_completes_the_triad()
    {
        var axes = LocalAxes.Along(new(0, 3, 4));
        Assert.Equal(0, (axes.Y - new Vec3(-1, 0, 0)).Length, 1e-15);
        Assert.Equal(0, (axes.Z - new Vec3(0, -0.8, 0.6)).Length, 1e-15);
    }

    [Theory]
    [InlineData(0, 0, 3)]
    [InlineData(1e-9, 0, 3)]
    [InlineData(0, 1e-9, 3)]
    [InlineData(-0.002, 0.001, -3)]
    public void Local_y_of_a_vertical_member_is_global_Y(double x, double y, double z) =>
        Assert.Equal(1, LocalAxes.Along(new(x, y, z)).Y.Y, 1e-6);

    [Fact]
    public void A_right_angle_of_roll_takes_y_to_z_exactly() => Assert.Equal(new(0, 0, 1), LocalAxes.Along(new(5, 0, 0), Math.PI / 2).Y);

    [Fact]
    public void An_orientation_vector_sets_the_side_of_z_unless_it_lies_along_the_member()
    {
        Assert.Equal(new(0, 1, 0), LocalAxes.Towards(new(0, 0, 3), new(0, 2, 5))?.Z);
        Assert.Null(LocalAxes.Towards(new(0, 0, 3), new(1e-12, 0, 1)));
        Assert.Null(LocalAxes.Towards(new(0, 0, 3), default));
    }
}
