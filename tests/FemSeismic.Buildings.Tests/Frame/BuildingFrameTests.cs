using CsCheck;

namespace FemSeismic.Buildings.Tests.Frame;

public class BuildingFrameTests
{
    // Walls, beams, columns and outlines between the points of a grid, each up to 0.3 m off: most such plans are nonsense.
    [Fact]
    public void A_careless_plan_gives_an_error_or_a_frame_that_carries_all_its_weight()
    {
        Gen<double> slip = OneOf(0, 0, 0, 0.01, -0.04, 0.1, 0.2, -0.2, 0.3);
        Gen<Vec3> point = Gen.Select(Gen.Int[0, 4], Gen.Int[0, 3], slip, slip, (i, j, x, y) => At(2 * i + x, 2 * j + y));
        var lines = Gen.Select(point, point).Where(ends => (ends.Item1 - ends.Item2).Length > 1.5);
        Gen<Building> buildings =
            from walls in lines.Array[0, 3]
            from beams in lines.Array[0, 1]
            from columns in point.Array[0, 1]
            from outline in Gen.OneOf(Gen.Const(Array.Empty<Vec3>()), point.Array[3, 4])
            from hole in point.Array[3].Array[0, 1]
            from isRigid in Gen.Bool
            from span in OneOf<Vec3?>(null, At(0, 1), At(0.6, 0.8))
            let floor = isRigid ? Slab : Slab with { IsRigid = false, Stiffness = (2, 2, 1) }
            let inner = walls.Select((ends, i) =>
                new WallSegment($"w{i}", 0, ends.Item1, ends.Item2, 0.3, 18) { Openings = [Window(0.5, 1.2)] })
            select Of([.. Box, .. inner], floor with { Outline = outline, Holes = hole, Span = span }) with
            {
                Beams = [.. beams.Select(ends => new BeamSegment("b", 0, ends.Item1, ends.Item2, 2))],
                Columns = [.. columns.Select(at => new ColumnSegment("c", 0, at, 2, IsPinned: false))],
            };

        BuildingFrame[] frames = [.. buildings.Cases(1000).Select(plan => BuildingFrame.Of(plan, new())).OfType<BuildingFrame>()];

        Assert.True(frames.Length > 50);
        Assert.All(frames, frame =>
        {
            Assert.All(frame.Equations.SelectMany(equation => equation.Terms), term => Assert.InRange(term.Coefficient, -100, 100));
            Assert.All(frame.Parts, part => Assert.InRange((part.To - part.From).Length, 1e-3, 12));
            foreach (FrameLoads loads in frame.Loads.Values)
            {
                double onBeams = loads.OnParts.Sum(load => load.Value * (load.To - load.From));
                Near.Relative(loads.Total, loads.OnNodes.Values.Sum() + onBeams, 1e-6);
                Near.Relative(loads.Total, loads.Swaying.Values.Sum(mass => mass.Weight), 1e-6);
            }
        });
    }
}
