using static FemSeismic.Tests.Preparation.Building.Houses;

namespace FemSeismic.Tests.Preparation.Building;

// Every expected value is a closed form, worked in the test or in its comment.
public class BuildingByHandTests
{
    private const string Girder = "beams: {girder: {from: [0, 3], to: [8, 3], section: R}}\n";

    // The slab's 240 kN and half of the walls' 28·24 kN sway.
    [Fact]
    public void A_box_of_blind_walls_has_the_periods_of_its_cantilevers()
    {
        double mass = (240 + 336) / G, polar = (240 * 100 / 12.0 + 192 * (64 / 12.0 + 9) + 144 * (3 + 16)) / G;
        double[] expected =
            [Period(mass, 2 * Stiffness(6)), Period(mass, 2 * Stiffness(8)), Period(polar, 18 * Stiffness(8) + 32 * Stiffness(6))];

        double[] periods = [.. Yaml.Run(Box.Uncoupled() + Modes).Periods()];

        Assert.All(expected.Zip(periods), pair => Near.Relative(pair.First, pair.Second, 1e-6));
    }

    [Fact]
    public void Coupled_walls_are_flanges_to_each_other() =>
        Assert.InRange(Yaml.Run(Box + Modes).Periods().First(),
            Period(576 / G, 2 * Shear * 2.4 / 3.6), 0.97 * Period(576 / G, 2 * Stiffness(6)));

    // A beam across the middle divides the floor into two shear panels of G·t·6/4. Half of the floor and of the long walls' tops, and
    // the beam, sway with it. The walls, 200 times stiffer, add 0.5%.
    [Fact]
    public void A_flexible_floor_sways_between_two_walls()
    {
        string model = Box.With("type: rigid", "type: flexible, shear_stiffness: 500, stiffness_along: 1e7, stiffness_across: 1e7")
            + "beams: {middle: {from: [4, 0], to: [4, 6], section: R}}\n" + Modes;

        Near.Relative(Period((120 + 96 + 22.5) / G, 2 * 500 * 6 / 4.0), Yaml.Run(model).Periods().First(), 0.01);
    }

    [Fact]
    public void With_no_floor_each_wall_takes_its_own_load()
    {
        Response response = Yaml.Run(Box.Uncoupled().With("    floor: {type: rigid, span: Y, G1: 5}\n", "") + """
            load_cases: {push: {nodal: [{node: south.1.N1, fx: 100}]}}
            analyses: {push: {type: static, loads: {push: 1}}}
            """).Static();

        Near.Relative(100 / Stiffness(8), response.Displacements["south.1.N1"].Ux);
        Assert.Equal(0, response.Displacements["north.1.N1"].Ux, 1e-12);
    }

    [Fact]
    public void Each_load_case_weighs_what_was_described_and_reaches_the_ground()
    {
        ProjectResults results = Yaml.Run(Stock + """
            site: {altitude: 100, snow: {zone: II}}
            storeys:
              - height: 3
                ring_beam: R
                floor: {type: none, span: both, G1: 3, G2: 1, Q: 2, category: A, holes: [[[1, 1], [3, 1], [3, 2], [1, 2]]],
                        balconies: [{outline: [[1, 0], [4, 0], [4, -1], [1, -1]], G1: 2, Q: 4, category: C}]}
              - {height: 2, floor: {type: rigid, span_angle: 70, pitch: 45, G1: 1, snow: true}}
            walls:
              a: {from: [0, 0], to: [8, 0], thickness: [0.5, 0.3], material: [m, light], gable: {height: 2, apex: 8},
                  openings: [{storey: 1, x: 1, width: 1, height: 2, count: 3, spacing: 2.5}]}
              b: {from: [8, 0], to: [0, 6], thickness: 0.4, material: m, loads: [{storey: 2, G2: 7}]}
              c: {from: [0, 6], to: [0, 0], thickness: 0.4, material: m}
            analyses:
              G1: {type: static, loads: {G1: 1}}
              G2: {type: static, loads: {G2: 1}}
              Q_A: {type: static, loads: {Q_A: 1}}
              Q_C: {type: static, loads: {Q_C: 1}}
              snow: {type: static, loads: {snow: 1}}
            """);
        const double Walls = (24 - 6) * 10 + (16 + 8) * 3 + 16 * 5 * 8, Ring = 24 * 0.15 * (25 - 20);
        double g1 = Walls + Ring + 22 * 3 + 3 * 2 + 24 * Math.Sqrt(2);

        // Snow by §3.4: qsk = 1 kN/m², and μ1 = 0.8·(60 − 45)/30.
        foreach (var (name, weight) in new[] { ("G1", g1), ("G2", 22 + 70), ("Q_A", 44), ("Q_C", 12), ("snow", 24 * 0.4) })
        {
            Near.Relative(weight, results.Building!.Weights[name]);
            Near.Relative(weight, results.Static(name).ReactionSum.Z);
        }
        Near.Relative(g1 + 92 + 0.3 * 44 + 0.6 * 12, results.SeismicWeight);
        Assert.Equal([0.5, 0.3], [results.Building!.Panels["a.1.P4"].Thickness, results.Building.Panels["a.2.P1"].Thickness]);
    }

    // 3 m² of balcony at 10 kN/m², 4.5 m east of the centre of the other 576 kN.
    [Fact]
    public void A_balcony_moves_the_centre_of_mass()
    {
        string model = Box.With("G1: 5", "G1: 5, balconies: [{outline: [[8, 1.5], [9, 1.5], [9, 4.5], [8, 4.5]], G1: 10}]");

        Near.Relative(4 + 30 * 4.5 / 606, Yaml.Run(model + Modes).Storeys[0].CentreOfMass.X);
    }

    [Fact]
    public void A_wall_settles_by_its_load_over_the_bed()
    {
        Response response = Yaml.Run(Box.Uncoupled() + "foundation: {section: R, subgrade: 20000, width: 0.8}\n" + Weigh).Static();

        Near.Relative(-(24 + 15) / 16000.0, response.Displacements["south.0.N1"].Uz);
        Near.Relative(-24 / 16000.0, response.Displacements["west.0.N1"].Uz);
    }

    // The bed's rocking stiffness is k·b·l³/12.
    [Fact]
    public void A_plane_wall_rocks_on_its_bed()
    {
        Response response = Yaml.Run("dimension: 2\n" + Stock + """
            storeys: [{height: 3}]
            walls: {w: {from: 0, to: 4, thickness: 0.4, material: m}}
            foundation: {section: R, subgrade: 20000}
            load_cases: {push: {nodal: [{node: w.1.N1, fx: 10}]}}
            analyses: {push: {type: static, loads: {push: 1}}}
            """).Static();

        Near.Relative(10 / Stiffness(4) + 10 * 9 / (6000 * 64 / 12.0), response.Displacements["w.1.N1"].Ux);
    }

    [Theory]
    [InlineData("", 0.003125)]
    [InlineData(", roll: 90", 0.001125)]
    [InlineData(", hinges: h", 0.003125)]
    [InlineData(", pinned: true", 0)]
    public void A_rigid_floor_joins_the_walls_and_columns_of_a_plane_building(string keys, double inertia)
    {
        string model = "dimension: 2\noptions: {shear_deformation: false}\n" + Stock + $$$"""
            storeys: [{height: 3, floor: {type: rigid}}]
            walls:
              a: {from: 0, to: 1, thickness: 0.4, material: m, loads: [{G1: 20}]}
              b: {from: 5, to: 3, thickness: 0.4, material: m}
            columns: {c: {at: 8, section: R{{{keys}}}}}

            """;

        Near.Relative(Period((36 + 20 + 5.625) / G, Stiffness(1) + Stiffness(2) + 3 * 30e6 * inertia / 27),
            Yaml.Run(model + Modes).Periods().First(), 1e-6);
    }

    // The girder carries 3 m of floor and itself: 18.75 kN/m.
    [Fact]
    public void A_beam_on_walls_is_simply_supported()
    {
        Response response = Yaml.Run(Box.Uncoupled() + Girder + Weigh).Static();

        Near.Relative(18.75 * 64 / 8, response.Members["girder.1.B1"].Stations.Max(station => station.Forces.My));
        Near.Relative(-(72 + 75), response.Members["west.1.P1"].Start.N);
    }

    // Two equal spans put 10/8·w·l on the middle support, less 1% for shear and for its shortening.
    [Theory]
    [InlineData("true")]
    [InlineData("false")]
    public void A_beam_is_continuous_over_a_column(string pinned)
    {
        string model = Box + Girder + $"columns: {{post: {{at: [4, 3], section: R, pinned: {pinned}}}}}\n";

        Near.Relative(1.25 * 18.75 * 4 + 11.25, Yaml.Run(model + Weigh).Static().Reactions["post.0.N"].Fz, 0.015);
    }

    // Half of the trimmer's 3·3.75 kN, at midspan.
    [Fact]
    public void A_beam_rests_on_another()
    {
        string model = Box + Girder.With("R}}", "R}, trimmer: {from: [4, 0], to: [4, 3], section: R}}");

        Near.Relative(18.75 * 8 + 5.625 * 2, Yaml.Run(model + Weigh).Static().Members["girder.1.B1"].End.My);
    }

    [Theory]
    [InlineData("type: rigid", 1e-9)]
    [InlineData("type: flexible, shear_stiffness: 1e9", 0.01)]
    public void A_typed_node_joins_the_floor_that_it_lies_in(string floor, double tolerance)
    {
        Response response = Yaml.Run(Box.Uncoupled().With("type: rigid", floor) + """
            nodes: {foot: [4, 3, 0], head: [4, 3, 3]}
            supports: {foot: pinned}
            members: {prop: {nodes: [foot, head], section: R, type: truss}}
            load_cases: {push: {nodal: [{node: head, fx: 100}]}}
            analyses: {push: {type: static, loads: {push: 1}}}
            """).Static();

        Near.Relative(50 / Stiffness(8), response.Displacements["head"].Ux, tolerance);
    }

    [Fact]
    public void Spandrels_get_their_lintel_and_the_strength_of_tie_and_ring_beam()
    {
        IdTable<Member> members = Yaml.Run("dimension: 2\n" + Stock + """
            storeys: [{height: 3, ring_beam: {section: R, tension: 50, hinges: h}}, {height: 3}, {height: 3, ring_beam: R}]
            walls:
              w: {from: 0, to: 8, thickness: 0.4, material: m, lintel: steel, tie: [20, 30, 0],
                  openings: [{x: 5, width: 1, height: 2, lintel: arch}, {x: 1, width: 1, height: 2}]}

            """ + Weigh).Project.Members;

        Assert.Equal([70, 30, double.PositiveInfinity], [members["w.1.S1"].Tie, members["w.2.S1"].Tie, members["w.3.S1"].Tie]);
        Assert.Equal([Ntc.Lintel.Steel, Ntc.Lintel.Arch], [members["w.1.S1"].Lintel, members["w.1.S2"].Lintel]);
        Assert.Equal(["w.1.R1", "w.1.R2"], members.Where(member => member.Value.Section == "R").Select(member => member.Id));
    }
}
