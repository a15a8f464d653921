namespace FemSeismic.Buildings.Tests.Loads;

// Under 1 kN/m², each expected load is a tributary area worked by hand.
public class BuildingLoadsTests
{
    [Theory]
    [InlineData(0, 1, 24, 0)]
    [InlineData(1, 0, 0, 24)]
    public void A_one_way_floor_loads_the_walls_that_its_joists_cross(double x, double y, double south, double west) =>
        AssertLoads(Of(Box, Slab with { Span = At(x, y) }), south, south, west, west);

    // Triangles of 6·3/2 on the short sides.
    [Fact]
    public void A_two_way_floor_divides_at_45_degrees() => AssertLoads(Of(Box, Slab with { Span = null }), 15, 15, 9, 9);

    // Joists at 45°: two corner triangles of 18 m², each shared by two walls, and a band of 12 m² from south to north.
    [Fact]
    public void Oblique_joists_load_all_four_walls() => AssertLoads(Of(Box, Slab with { Span = At(1, 1).Unit() }), 15, 15, 9, 9);

    // The east wall leans out by 1 m, and shares that triangle of 3 m² with the north wall.
    [Fact]
    public void A_wall_that_the_joists_meet_at_a_small_angle_carries_their_ends() => AssertLoads(
        Of([Box[0], Wall("north", 0, 6, 9, 6), Box[2], Wall("east", 8, 0, 9, 6)], Slab), 24, 24 + 1.5, 0, 1.5);

    [Fact]
    public void A_wall_a_little_off_the_joists_direction_leaves_no_overhang() => AssertLoads(
        Of([Box[0], Wall("north", 0, 6, 8.04, 6), Box[2], Wall("east", 8, 0, 8.04, 6)], Slab), 24, 24 + 0.12, 0, 0);

    [Fact]
    public void An_inner_wall_takes_half_of_each_span() =>
        Near.Relative(24, AssertLoads(Of([.. Box, Wall("spine", 0, 2, 8, 2)], Slab), 8, 16, 0, 0).LoadOn("spine"));

    // 4 m² centred 2 m from the south wall: two thirds of it come off that wall.
    [Fact]
    public void A_hole_comes_off_by_the_lever_rule() =>
        AssertLoads(Of(Box, Slab with { Holes = [Rectangle(1, 1, 3, 3)] }), 24 - 8 / 3.0, 24 - 4 / 3.0, 0, 0);

    [Fact]
    public void An_overhang_and_a_balcony_go_to_their_wall()
    {
        FloorArea floor = Slab with { Outline = Rectangle(0, 0, 8, 7), Balconies = [(Rectangle(2, -1.5, 6, -0.2), [new("q", 2)])] };

        AssertLoads(Of(Box, floor), 24 + 2 * 4 * 1.3, 32, 0, 0);
    }

    [Fact]
    public void A_room_has_its_own_span_and_load()
    {
        FloorArea room = Slab with { At = At(7, 3), Span = At(1, 0), Loads = [new("q", 3)] };

        AssertLoads(Of([.. Box, Wall("cross", 5, 0, 5, 6)], room, Slab), 15, 15, 0, 27);
    }

    // 3 kN/m on the south wall, divided at the middle of the window.
    [Fact]
    public void A_zone_takes_its_own_length_and_half_the_opening()
    {
        BuildingFrame frame = Of([Wall("south", 0, 0, 8, 0, Window(2, 3)), .. Box[1..]], Slab).Frame();

        Near.Relative(3 * 2.5, frame.LoadOn("south.1.N1"));
        Near.Relative(3 * 5.5, frame.LoadOn("south.1.N2"));
    }

    // 8 kN/m² of wall: 24 − 1.2 m² below, 24 m² above, and a gable of 8 m².
    [Fact]
    public void A_walls_weight_goes_half_up_and_half_down_and_its_gable_to_the_top()
    {
        WallSegment lower = Wall("w", 0, 0, 8, 0, Window(2, 3)) with { UnitWeight = 20 };
        BuildingFrame frame = Of([lower, lower with { Storey = 1, Openings = [], Gable = (2, 3) }]).Frame();

        Near.Relative(8 * 11.4, frame.LoadOn("w.0", "G1"));
        Near.Relative(8 * (11.4 + 12), frame.LoadOn("w.1", "G1"));
        Near.Relative(8 * (12 + 8), frame.LoadOn("w.2", "G1"));
    }

    // The slab, 48 kN with W·(a² + b²)/12, and 10 kN/m on the west wall, 60 kN with W·l²/12; each then by Steiner.
    [Fact]
    public void A_rigid_floor_keeps_the_centre_of_mass_and_the_polar_inertia()
    {
        BuildingFrame frame = Of([.. Box[..2], Box[2] with { Loads = [new("q", 10)] }, Box[3]], Slab).Frame();
        var masses = frame.Loads["q"].Swaying.Select(mass => (At: frame.PositionOf(mass.Key), mass.Value.Weight, mass.Value.Polar));
        var centre = new Vec3(48 * 4 / 108.0, 3, 3);

        Near.Relative(centre.X, masses.Sum(mass => mass.Weight * mass.At.X) / 108);
        Near.Relative(centre.Y, masses.Sum(mass => mass.Weight * mass.At.Y) / 108);
        Near.Relative(48 * (100 / 12.0 + Math.Pow(4 - centre.X, 2)) + 60 * (3 + centre.X * centre.X),
            masses.Sum(mass => mass.Polar + mass.Weight * Math.Pow((mass.At - centre).Length, 2)));
    }

    private static BuildingFrame AssertLoads(Building building, double south, double north, double west, double east)
    {
        BuildingFrame frame = building.Frame();
        Assert.Equal([south, north, west, east], Box.Select(wall => frame.LoadOn(wall.Wall)), (a, b) => Math.Abs(a - b) < 1e-6);
        Near.Relative(frame.Loads["q"].Total, frame.LoadOn(""));
        return frame;
    }
}
