using static FemSeismic.Tests.Preparation.Building.Houses;

namespace FemSeismic.Tests.Preparation.Building;

// The laws of statics, and that a building does not change with how it is drawn.
public class BuildingInvarianceTests
{
    private const string Flexible = "type: flexible, shear_stiffness: 4000, stiffness_along: 90000";

    private static readonly string[] Floors = ["type: rigid", Flexible, "type: none"];

    public static TheoryData<string, string> Redrawings =>
        [.. from floor in Floors from how in (string[])["turned", "moved", "mirrored", "reordered", "swapped"] select (floor, how)];

    public static TheoryData<string, bool> Supports => [.. from floor in Floors from onBed in (bool[])[false, true] select (floor, onBed)];

    [Theory]
    [MemberData(nameof(Redrawings))]
    public void A_redrawn_building_has_the_same_periods_and_pier_forces(string floor, string how)
    {
        const string Analyses = "analyses: {modes: {type: modal, modes: 6}, weight: {type: static, loads: {G1: 1}}}";
        static IEnumerable<double> Values(ProjectResults results) => results.Periods().Concat(
            from panel in results.Building!.Panels
            where panel.Value.Type == MemberType.Pier
            let forces = results.Static().Members[panel.Id].Start
            orderby panel.Value.Wall, panel.Value.Storey, forces.N
            from value in new[] { forces.N, Math.Abs(forces.Vz), Math.Abs(forces.My) }
            select value);

        Assert.Equal(Values(Yaml.Run(Irregular(floor) + Analyses)), Values(Yaml.Run(Irregular(floor, how) + Analyses)),
            (a, b) => Math.Abs(a - b) <= 1e-5 * Math.Abs(a) + 1e-6);
    }

    // Supports that the equations hid would show as force or moment missing from the reactions.
    [Theory]
    [MemberData(nameof(Supports))]
    public void The_reactions_balance_lateral_loads_in_force_overturning_and_torsion(string floor, bool onBed)
    {
        string model = Irregular(floor, "turned") + (onBed ? "foundation: {section: R, subgrade: 50000}\n" : "");
        IdTable<Point> nodes = Yaml.Run(model + Weigh).Project.Nodes;
        string[] loaded = [.. nodes.Ids.Where(id => id.Contains(".N") && nodes[id].Z > 0)];
        var loads = loaded.Select((id, i) => (Id: id, Force: new Reaction(10 + i % 7, 12 - 3 * (i % 5), 0, 0, 0, 0))).ToList();
        string nodal = string.Join(", ", loads.Select(load => Invariant($"{{node: {load.Id}, fx: {load.Force.Fx}, fy: {load.Force.Fy}}}")));
        Response response = Yaml.Run(model + $"load_cases: {{push: {{nodal: [{nodal}]}}}}\n" + Weigh.With("G1", "push")).Static();
        var all = loads.Concat(response.Reactions).Select(item => (At: nodes[item.Item1], F: item.Item2)).ToList();

        Assert.Equal(0, all.Sum(item => item.F.Fx), 1e-6);
        Assert.Equal(0, all.Sum(item => item.F.Fy), 1e-6);
        Assert.Equal(0, response.ReactionSum.Z, 1e-6);
        Assert.Equal(0, all.Sum(item => item.F.Mz + item.At.X * item.F.Fy - item.At.Y * item.F.Fx), 1e-5);

        // The bed under the openings is not among the nodes' reactions.
        if (onBed) return;
        Assert.Equal(0, all.Sum(item => item.F.Mx + item.At.Y * item.F.Fz - item.At.Z * item.F.Fy), 1e-5);
        Assert.Equal(0, all.Sum(item => item.F.My + item.At.Z * item.F.Fx - item.At.X * item.F.Fz), 1e-5);
    }

    // An oblique wall, L, T and X junctions to axes and faces, a wing, ragged openings, piers on lintels, a column and beams.
    private static string Irregular(string floor, string how = "")
    {
        double angle = how == "turned" ? 37 : 0, flip = how == "mirrored" ? -1 : 1, shift = how == "moved" ? 4321.5 : 0;
        var (sin, cos) = double.SinCosPi(angle / 180);
        string P(double x, double y) => Invariant($"[{x * cos - flip * y * sin + shift}, {x * sin + flip * y * cos - 2 * shift}]");
        string Ends(double x1, double y1, double x2, double y2) =>
            how == "swapped" ? $"from: {P(x2, y2)}, to: {P(x1, y1)}" : $"from: {P(x1, y1)}, to: {P(x2, y2)}";
        string Wall(string keys, double x1, double y1, double x2, double y2, params (int Storey, double X, double Width)[] openings)
        {
            double From(double x, double width) => how == "swapped" ? double.Hypot(x2 - x1, y2 - y1) - x - width : x;
            IEnumerable<string> listed = openings.Select(hole =>
                Invariant($"{{storey: {hole.Storey}, x: {From(hole.X, hole.Width)}, width: {hole.Width}, sill: 0.8, height: 1.5}}"));
            return $"  {keys}, {Ends(x1, y1, x2, y2)}, material: m, openings: [{string.Join(", ", listed)}]}}\n";
        }

        string[] walls =
        [
            Wall("south: {thickness: [0.5, 0.4]", -0.2, 0, 12, 0, (1, 1, 1.2), (1, 6, 3.5), (2, 1.4, 1.2), (2, 6.2, 1), (2, 8.3, 1)),
            Wall("east: {thickness: 0.4, gable: 1.5", 12, 0, 10, 8, (1, 1, 1), (2, 5.5, 1)),
            Wall("north: {thickness: 0.4", 10, 8, 0.2, 8, (1, 2, 1), (2, 2, 1), (1, 7.8, 2), (2, 7.9, 1)),
            Wall("west: {thickness: 0.4", 0, 0, 0, 8, (1, 1, 1)),
            Wall("cross: {thickness: 0.3, storeys: 1", 5, 0.25, 5, 11, (1, 5.5, 1)),
            Wall("upper: {thickness: 0.3, storeys: 2", 5, 8, 5, 0),
            Wall("wing: {thickness: 0.3, storeys: 1", 5, 11, 9, 11, (1, 1.5, 1)),
            Wall("side: {thickness: 0.3, storeys: 1", 9, 11, 9, 8.2),
        ];
        string[] beams = [$"  main: {{{Ends(5, 4, 11, 4)}, section: R}}\n", $"  trimmer: {{{Ends(7.6, 4, 7.6, 8)}, section: R}}\n"];
        string Listed(string[] items) => string.Concat(how == "reordered" ? items.Reverse() : items);
        return Stock + Invariant($$$"""
            storeys:
              - height: 3.2
                floor: {{{{floor}}}, span_angle: {{{angle + flip * 80}}}, G1: 4, holes: [[{{{P(1, 1)}}}, {{{P(3, 1)}}}, {{{P(3, 3)}}}]]}
                rooms: [{at: {{{P(7, 10)}}}, type: rigid, span: both, G1: 2}]
              - height: 3
                floor: {{{{floor}}}, span_angle: {{{angle}}}, G1: 2}
            columns:
              post: {at: {{{P(8.5, 4)}}}, section: R, roll: {{{angle + flip * 20}}} }

            """) + "walls:\n" + Listed(walls) + "beams:\n" + Listed(beams);
    }
}
