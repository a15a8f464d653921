namespace FemSeismic.Buildings.Tests.Plan;

public class JunctionsTests
{
    // How far each wall stops short of the other's axis: to the axis, the inner face, the outer face, and a little off each.
    public static TheoryData<double> Shortfalls => [0, 0.2, -0.2, 0.03, 0.24, -0.24];

    [Theory]
    [MemberData(nameof(Shortfalls))]
    public void An_L_joins_where_the_axes_cross(double gap) =>
        AssertJoined(3, Wall("a", gap, 0, 5, 0), Wall("b", 0, gap, 0, 4));

    [Theory]
    [MemberData(nameof(Shortfalls))]
    public void A_T_joins_where_the_axes_cross(double gap) => AssertJoined(4, Wall("a", -3, 0, 5, 0), Wall("b", 0, 4, 0, gap));

    [Theory]
    [InlineData(0)]
    [InlineData(0.2)]
    public void An_X_may_be_drawn_as_two_Ts(double gap) =>
        AssertJoined(5, Wall("a", -3, 0, 5, 0), Wall("b", 0, 4, 0, gap), Wall("c", 0, -gap, 0, -4));

    [Theory]
    [InlineData(90)]
    [InlineData(55)]
    [InlineData(31)]
    public void An_oblique_wall_joins_when_it_crosses_or_ends_on_the_face(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);

        AssertJoined(5, Wall("a", -5, 0, 5, 0), Wall("b", -4 * cos, -4 * sin, 4 * cos, 4 * sin));
        AssertJoined(4, Wall("a", -5, 0, 5, 0), Wall("b", 0.2 * cos / sin, 0.2, 4 * cos, 4 * sin));
    }

    [Fact]
    public void A_wall_past_the_tolerance_joins_only_when_that_is_raised()
    {
        Building building = Of([Wall("a", -3, 0, 5, 0), Wall("b", 0, 0.35, 0, 4)]);

        Assert.DoesNotContain(building.Plan().Nodes, node => node.Axes.Count > 1);
        Assert.Single((building with { Tolerance = 0.2 }).Plan().Nodes, node => node.Axes.Count > 1);
    }

    [Theory]
    [MemberData(nameof(Shortfalls))]
    public void An_outline_on_the_faces_holds_the_walls_at_their_corners(double inset)
    {
        LevelPlan plan = Of(Box, Slab with { Outline = Rectangle(inset, inset, 8 - inset, 6 - inset) }).Plan();

        Assert.Equal(4, plan.Nodes.Count);
        Assert.Equal(4, Assert.Single(plan.Diaphragms).Length);
    }

    [Fact]
    public void Rigid_rooms_that_do_not_touch_are_two_diaphragms()
    {
        WallSegment[] walls = [.. Box, Wall("a", 2, 0, 2, 6), Wall("b", 6, 0, 6, 6)];
        LevelPlan plan = Of(walls, Slab with { At = At(4, 3), IsRigid = false, Stiffness = (2, 2, 1) }, Slab).Plan();

        Assert.Equal([4, 4], plan.Diaphragms.Select(nodes => nodes.Length));
    }

    private static void AssertJoined(int nodeCount, params WallSegment[] walls)
    {
        Building building = Of(walls);
        LevelPlan plan = building.Plan();
        PlanNode junction = Assert.Single(plan.Nodes, node => node.Axes.Count > 1);

        Assert.Equal(0, junction.Position.Length, 1e-9);
        Assert.Equal(plan.Axes.Count, junction.Axes.Count);
        Assert.Equal(nodeCount, plan.Nodes.Count);
        Assert.Equal(walls.Length, building.Frame().Parts.Count);
    }
}
