namespace FemSeismic.Buildings.Tests.Walls;

// Every expected rectangle is drawn by hand.
public class PanelGeometryTests
{
    private static readonly WallSegment TwoWindows = Wall("w", 0, 0, 8, 0, Window(1, 2), Window(4, 5));

    // Lagomarsino et al. (2013): 1.2 m between the windows, and (1.2 + 3) / 2 at the wall's end.
    [Fact]
    public void Lagomarsino_takes_the_openings_height_and_at_an_end_its_mean_with_the_storeys()
    {
        BuildingFrame frame = Of([TwoWindows]).Frame();

        AssertArea(new(0, 1, 0.5, 2.6), frame.Part("w.1.P1").Area);
        AssertArea(new(2, 4, 1, 2.2), frame.Part("w.1.P2").Area);
    }

    // Dolce (1991): Heff = h′ + D·(H − h′)/(3·h′). At the end, the 30° lines add D/2·tan 30° above and below.
    [Theory]
    [InlineData("w.1.P2", 2, 1.2)]
    [InlineData("w.1.P1", 1, 1.2 + 0.5773502692)]
    public void Dolce_adds_to_the_clear_height_by_the_piers_width(string pier, double width, double clear)
    {
        Patch area = (Of([TwoWindows]) with { PierRule = PierRule.Dolce }).Frame().Part(pier).Area;

        Near.Relative(clear + width * (3 - clear) / (3 * clear), area.Top - area.Bottom);
    }

    [Fact]
    public void A_blind_wall_is_one_pier_a_storey_tall() =>
        AssertArea(new(0, 5, 0, 3), Assert.Single(Of([Wall("w", 1, 1, 4, 5)]).Frame().Parts).Area);

    [Theory]
    [InlineData(3, 4, 1, 2.2, 4)] // side by side
    [InlineData(3.05, 4, 1, 2.2, 4)] // a mullion between them
    [InlineData(2.2, 2.8, 2.2, 2.7, 3)] // a fanlight
    public void Openings_that_touch_or_are_stacked_are_one(double left, double right, double bottom, double top, double end)
    {
        BuildingFrame frame = Of([Wall("w", 0, 0, 8, 0, Window(2, 3), Window(left, right, bottom, top))]).Frame();

        Assert.Equal(["w.1.P1", "w.1.P2", "w.1.S1"], frame.Ids());
        AssertArea(new(2, end, top, 3), frame.Part("w.1.S1").Area);
    }

    [Fact]
    public void An_opening_at_the_end_has_no_pier_beyond_it_and_no_spandrel() =>
        AssertArea(new(1, 8, 0.5, 2.6), Assert.Single(Of([Wall("w", 0, 0, 8, 0, Window(0, 1))]).Frame().Parts).Area);

    [Fact]
    public void A_spandrel_between_shifted_openings_ends_midway_between_their_edges()
    {
        BuildingFrame frame = Stacked(Window(2, 4), Window(2.6, 4.4));

        AssertArea(new(2.3, 4.2, 2.2, 4), frame.Part("w.1.S1").Area);
        AssertArea(new(2.6, 4.4, 5.2, 6), frame.Part("w.2.S1").Area);
    }

    [Fact]
    public void Openings_that_do_not_overlap_leave_rigid_masonry_between_them()
    {
        BuildingFrame frame = Stacked(Window(1, 2), Window(5, 6));

        Assert.Equal(["w.1.P1", "w.1.P2", "w.2.P1", "w.2.P2", "w.2.S1"], frame.Ids());
        Assert.Equal(frame.Part("w.1.P1").End, frame.Part("w.2.P2").Start);
    }

    [Fact]
    public void A_pier_over_an_opening_stands_on_its_lintel() =>
        Assert.Equal(["w.2.P2"], Stacked(Window(2, 6), Window(2.2, 3.4), Window(4.6, 5.8)).OnLintels);

    [Fact]
    public void Without_a_lintel_only_a_ring_beam_couples_the_piers()
    {
        WallSegment wall = Wall("w", 0, 0, 8, 0, Window(2, 3) with { HasLintel = false }) with { HasRingBeam = true };

        Assert.Equal(["w.1.P1", "w.1.P2", "w.1.R1"], Of([wall]).Frame().Ids());
    }

    [Fact]
    public void A_shorter_wall_of_another_entry_stands_on_the_one_below_and_counts_from_its_own_start()
    {
        BuildingFrame frame = Of([TwoWindows, Wall("up", 8, 0, 2, 0, Window(3, 4)) with { Storey = 1 }]).Frame();

        Assert.Equal(frame.Part("w.1.P3").End, frame.Part("up.2.P1").Start);
        Assert.Equal(frame.Part("w.1.P2").End, frame.Part("up.2.P2").Start);
        AssertArea(new(0, 3, 3.5, 5.6), frame.Part("up.2.P1").Area);
    }

    private static BuildingFrame Stacked(WallOpening below, params WallOpening[] above) =>
        Of([Wall("w", 0, 0, 8, 0, below), Wall("w", 0, 0, 8, 0, above) with { Storey = 1 }]).Frame();
}
