using CsCheck;

namespace FemSeismic.Buildings.Tests.Mesh;

// Expected values are the areas and lengths of the sketches.
public class WallMeshTests
{
    // An edge that only one shell has lies on an outline: a crack or a hanging node would lengthen their sum.
    [Fact]
    public void The_mesh_conforms_at_corners_a_partition_and_a_gable()
    {
        WallSegment[] walls =
        [
            Wall("south", 0, 0, 8, 0, Window(1, 2.1)), Box[1], Box[2] with { Gable = (1.6, 3) }, Box[3],
            Wall("inner", 3.33, 0.2, 3.33, 5.8, Window(1, 1.9, 0, 2.1)),
        ];

        BuildingFrame frame = Meshed(walls);

        double feet = 34 - 0.9, tops = 28 + 2 * 3.4, openings = 2 * (1.1 + 1.2) + 2 * 2.1 + 0.9;
        Near.Relative(feet + tops + openings, Edges(frame).Where(edge => edge.Count == 1).Sum(edge => edge.Length));
        Near.Relative(34 * 3 + 3 * 1.6 - 1.1 * 1.2 - 0.9 * 2.1, frame.Mesh!.Shells.Sum(shell => shell.Area));
    }

    [Fact]
    public void Edges_that_nearly_line_up_leave_no_sliver()
    {
        WallSegment lower = Wall("w", 0, 0, 8, 0, Window(1, 2), Window(4, 5, 1.01, 2.18));

        BuildingFrame frame = Meshed([lower, lower with { Storey = 1, Openings = [Window(1.02, 2.001)] }]);

        Assert.All(Edges(frame), edge => Assert.InRange(edge.Length, 0.15, 0.25 + 1e-9));
    }

    [Fact]
    public void A_rigid_floor_holds_every_node_on_the_walls_tops()
    {
        BuildingFrame frame = Meshed(Box, Slab);

        int[] onTop = [.. frame.Mesh!.Shells.SelectMany(shell => shell.Nodes).Distinct().Where(node => frame.PositionOf(node).Z == 3)];
        Assert.Equal(28 * 4, onTop.Length);
        Assert.Empty(onTop.Except(Assert.Single(frame.Diaphragms).Nodes));
    }

    [Fact]
    public void A_rigid_floor_does_not_hold_the_wall_that_closes_a_courtyard()
    {
        FloorArea around = Slab with { Outline = [At(0, 0), At(2, 0), At(2, 3), At(6, 3), At(6, 0), At(8, 0), At(8, 6), At(0, 6)] };

        BuildingFrame frame = Meshed(Box, around with { Loads = [] });

        Assert.DoesNotContain(Assert.Single(frame.Diaphragms).Nodes, node => frame.PositionOf(node) is { X: > 2.01 and < 5.99, Y: 0 });
    }

    [Fact]
    public void Piers_are_cut_beside_their_openings_and_spandrels_between_them()
    {
        WallSegment lower = Wall("w", 8, 0, 0, 0, Window(2, 3));

        var cuts = Meshed([lower, lower with { Storey = 1 }]).Mesh!.Cuts.ToDictionary(cut => cut.Id);

        Assert.Equal(2 * 3 * 3, cuts.Count);
        Assert.Equal((new Vec3(8, 0, 1), new Vec3(6, 0, 1)), (cuts["w.1.P1.bottom"].From, cuts["w.1.P1.bottom"].To));
        Assert.Equal(4.6, cuts["w.2.P2.middle"].From.Z, 1e-9);
        Assert.Equal((new Vec3(6, 0, 2.2), new Vec3(6, 0, 4)), (cuts["w.1.S1.start"].From, cuts["w.1.S1.start"].To));
    }

    [Fact]
    public void A_careless_plan_gives_an_error_or_a_sound_mesh_that_carries_all_its_weight()
    {
        Gen<double> slip = OneOf(0, 0, 0, 0.01, -0.04, 0.1, 0.2, -0.2, 0.3);
        Gen<Vec3> point = Gen.Select(Gen.Int[0, 4], Gen.Int[0, 3], slip, slip, (i, j, x, y) => At(2 * i + x, 2 * j + y));
        Gen<Building> buildings =
            from walls in Gen.Select(point, point).Where(ends => (ends.Item1 - ends.Item2).Length > 1.5).Array[1, 3]
            from isRigid in Gen.Bool
            from head in OneOf(2.2, 3)
            from gable in OneOf<(double, double)?>(null, (1, 0), (2, 1))
            let inner = walls.Select((ends, i) =>
                new WallSegment($"w{i}", 0, ends.Item1, ends.Item2, 0.3, 18) { Openings = [Window(0.5, 1.2, 1, head)], Gable = gable })
            select Of([.. Box, .. inner], isRigid ? Slab : Slab with { IsRigid = false, Stiffness = (2, 2, 1) }) with { MeshSize = 0.5 };

        BuildingFrame[] frames = [.. buildings.Cases(300).Select(plan => BuildingFrame.Of(plan, new())).OfType<BuildingFrame>()];

        Assert.True(frames.Length > 50);
        Assert.All(frames, frame =>
        {
            Assert.All(frame.Mesh!.Shells, shell => Assert.InRange(shell.Area, 1e-4, 0.6));
            foreach (FrameLoads loads in frame.Loads.Values)
            {
                double onWalls = loads.OnWalls.Sum(load => frame.Mesh.ShellsOf(load.Wall).Sum(shell => load.Value * 0.3 * shell.Area));
                Near.Relative(loads.Total, loads.OnNodes.Values.Sum() + onWalls, 1e-6);
                Near.Relative(loads.Total, loads.Swaying.Values.Sum(mass => mass.Weight), 1e-6);
            }
        });
    }

    // Euler's formula: with no hole, crack or overlap, nodes − edges + shells = 1.
    [Fact]
    public void A_slab_covers_any_plan_once_and_mostly_with_quadrilaterals()
    {
        Gen<Vec3> point = Gen.Select(Gen.Int[0, 16], Gen.Int[0, 12], OneOf(0, 0.01, -0.04), (i, j, slip) => At(i / 2.0 + slip, j / 2.0));
        var lines = Gen.Select(point, point).Where(ends => (ends.Item1 - ends.Item2).Length > 1.5);
        Gen<Building> buildings =
            from walls in lines.Array[0, 2]
            from beams in lines.Array[0, 1]
            let inner = walls.Select((ends, i) => new WallSegment($"w{i}", 0, ends.Item1, ends.Item2, 0.3, 18))
            select Of([.. Box, .. inner], Slab with { IsRigid = false, Span = null, Slab = "deck" }) with
            {
                MeshSize = 0.5,
                Beams = [.. beams.Select(ends => new BeamSegment("b", 0, ends.Item1, ends.Item2, 2))],
            };

        var faults = new List<Fault>();
        BuildingFrame? Attempt(Building plan)
        {
            var found = new Faults();
            BuildingFrame? frame = BuildingFrame.Of(plan, found);
            faults.AddRange(found.All);
            return frame;
        }

        BuildingFrame[] frames = [.. buildings.Cases(300).Select(Attempt).OfType<BuildingFrame>()];

        Assert.True(frames.Length > 50);
        Assert.DoesNotContain(faults, fault => fault.Cause.Contains("slab"));
        Assert.All(frames.Select(frame => Assert.Single(frame.Slabs).Shells), shells =>
        {
            int edges = shells.SelectMany(shell => shell.Nodes.Zip([.. shell.Nodes[1..], shell.Nodes[0]]))
                .DistinctBy(edge => (Math.Min(edge.First, edge.Second), Math.Max(edge.First, edge.Second))).Count();
            Assert.Equal(1, shells.SelectMany(shell => shell.Nodes).Distinct().Count() - edges + shells.Count);
            Assert.All(shells, shell => Assert.InRange(shell.Area, 1e-5, 0.6));
            Near.Relative(48, shells.Sum(shell => shell.Area), 0.02);
            Assert.InRange(shells.Where(shell => shell.Nodes.Length == 4).Sum(shell => shell.Area), 0.75 * 48, 49);
        });
    }

    private static BuildingFrame Meshed(WallSegment[] walls, params FloorArea[] floors) =>
        (Of(walls, floors) with { MeshSize = 0.25 }).Frame();

    private static IEnumerable<(double Length, int Count)> Edges(BuildingFrame frame) =>
        from shell in frame.Mesh!.Shells
        from edge in shell.Nodes.Zip([.. shell.Nodes[1..], shell.Nodes[0]])
        group edge by (Math.Min(edge.First, edge.Second), Math.Max(edge.First, edge.Second)) into same
        select ((frame.PositionOf(same.Key.Item1) - frame.PositionOf(same.Key.Item2)).Length, same.Count());
}
