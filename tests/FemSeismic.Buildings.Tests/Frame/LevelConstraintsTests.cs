namespace FemSeismic.Buildings.Tests.Frame;

public class LevelConstraintsTests
{
    // An equation that a rigid motion breaks would act as a support.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void No_equation_resists_a_rigid_motion_in_plan(bool isRigid)
    {
        WallSegment[] walls =
        [
            Wall("south", -0.2, 0, 9.1, 0, Window(0, 1), Window(3, 4)), Wall("east", 9, 0, 7, 6), Wall("north", 7, 6, -2.5, 6),
            Wall("west", 0, 0.2, 0, 5.8), Wall("spur", 5, 0, 5, 3, Window(1, 2)),
        ];
        FloorArea floor = Slab with { IsRigid = isRigid, Stiffness = isRigid ? null : (2, 2, 1) };
        BuildingFrame frame = BuildingFrame.Of(Of(walls, floor), new())!;
        HashSet<int> turning = [.. frame.Diaphragms.SelectMany(diaphragm => diaphragm.Nodes)];
        var spin = new Vec3(0, 0, 1);
        double Motion(int freedom) => freedom % 6 < 2 ? (At(0.3, -0.7) + spin.Cross(frame.PositionOf(freedom / 6)))[freedom % 6]
            : freedom % 6 == 5 && turning.Contains(freedom / 6) ? spin.Z : 0;

        Assert.NotEmpty(frame.Equations);
        Assert.All(frame.Equations, equation => Assert.Equal(0, equation.Terms.Sum(term => term.Coefficient * Motion(term.Index)), 1e-9));
    }
}
