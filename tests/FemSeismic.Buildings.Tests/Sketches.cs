using CsCheck;

namespace FemSeismic.Buildings.Tests;

/// <summary>Buildings with storeys of 3 m, whose walls are 0.4 m thick and weigh nothing, so that a floor's load shows alone.</summary>
internal static class Sketches
{
    public static Vec3 At(double x, double y) => new(x, y, 0);

    public static Vec3[] Rectangle(double left, double near, double right, double far) =>
        [At(left, near), At(right, near), At(right, far), At(left, far)];

    public static WallSegment Wall(string id, double x1, double y1, double x2, double y2, params WallOpening[] openings) =>
        new(id, 0, At(x1, y1), At(x2, y2), 0.4, 0) { Openings = openings };

    public static WallOpening Window(double left, double right, double bottom = 1, double top = 2.2) =>
        new(left, right, bottom, top, HasLintel: true, 0);

    /// <summary>8 × 6 m.</summary>
    public static WallSegment[] Box =>
        [Wall("south", 0, 0, 8, 0), Wall("north", 0, 6, 8, 6), Wall("west", 0, 0, 0, 6), Wall("east", 8, 0, 8, 6)];

    /// <summary>Rigid, spanning along Y, with 1 kN/m² in load case q.</summary>
    public static FloorArea Slab => new(["floor"], 0) { IsRigid = true, Span = At(0, 1), Loads = [new("q", 1)] };

    public static Building Of(WallSegment[] walls, params FloorArea[] floors) => new()
    {
        Levels = [.. Enumerable.Range(0, walls.Max(wall => wall.Storey) + 2).Select(level => 3.0 * level)],
        Walls = walls,
        Floors = floors,
        PierRule = PierRule.Lagomarsino,
    };

    /// <summary>The frame of a building that has no fault at all.</summary>
    public static BuildingFrame Frame(this Building building)
    {
        var faults = new Faults();
        BuildingFrame? frame = BuildingFrame.Of(building, faults);
        Assert.Empty(faults.All.Select(fault => fault.Cause));
        return frame!;
    }

    public static LevelPlan Plan(this Building building)
    {
        var faults = new Faults();
        return new(building, 0, [.. WallLine.Of(building, faults).SelectMany(line => line.In(0))], faults);
    }

    public static FramePart Part(this BuildingFrame frame, string id) => frame.Parts.Single(part => part.Id == id);

    public static string[] Ids(this BuildingFrame frame) => [.. frame.Parts.Select(part => part.Id).Order(StringComparer.Ordinal)];

    /// <summary>What a load case puts on the nodes whose names start in a given way.</summary>
    public static double LoadOn(this BuildingFrame frame, string prefix, string loadCase = "q") => frame.Loads[loadCase].OnNodes
        .Where(load => frame.Nodes[load.Key].Id.StartsWith(prefix, StringComparison.Ordinal)).Sum(load => load.Value);

    public static void AssertArea(Patch expected, Patch actual) => Assert.Equal(
        [expected.Left, expected.Right, expected.Bottom, expected.Top], [actual.Left, actual.Right, actual.Bottom, actual.Top],
        (double a, double b) => Math.Abs(a - b) < 1e-9);

    public static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);
}
