using System.Text.RegularExpressions;
using static FemSeismic.Tests.Preparation.Building.Houses;

namespace FemSeismic.Tests.Preparation.Building;

public partial class BuildingFaultTests
{
    // The loads and analyses name what the building makes, so that a follow-on error would show.
    private const string House = Stock + """
        storeys:
          - height: 3
            floor: {type: rigid, span: Y, G1: 5, Q: 2, category: A}
          - height: 2.8
            floor: {type: flexible, shear_stiffness: 900, span: X, G2: 1, Q: 1, category: A}
        walls:
          south:
            from: [0, 0]
            to: [8, 0]
            thickness: [0.5, 0.4]
            material: m
            gable: {height: 1, apex: 4}
            openings:
              - {storey: 1, x: 1, width: 1, height: 2}
              - {storey: 2, x: 1.2, width: 1, sill: 1, height: 1}
          north: {from: [0, 6], to: [8, 6], thickness: 0.4, material: m}
          west: {from: [0, 0], to: [0, 6], thickness: 0.4, material: m}
          east: {from: [8, 0], to: [8, 6], thickness: 0.4, material: m}
          # wall
        # block
        masses: {south.2.N1: 1}
        load_cases: {own: {kind: G2, nodal: [{node: south.1.N1, fz: -1}]}}
        analyses: {weight: {type: static, loads: {G1: 1, Q_A: 1}}}
        """;

    private const string Inner = "inner: {thickness: 0.3, material: m, ";

    [Fact]
    public void The_house_itself_has_no_fault() => Assert.Empty(Yaml.Read(House).Check());

    [Theory]
    [InlineData("x: 1, width: 1", "x: 7.5, width: 1", "walls.south.openings.0", "outside wall south")]
    [InlineData("x: 1, width: 1", "x: 100, width: 100", "walls.south.openings.0", "outside wall south")]
    [InlineData("sill: 1,", "sill: 4,", "walls.south.openings.1", "its top is at 5 m")]
    [InlineData("storey: 2, x", "storey: 1, x", "walls.south.openings.1", "overlaps", "x: 1.2")]
    [InlineData("storey: 2, x", "storey: [3, 4], x", "walls.south.openings.1.storey", "no storey 3")]
    [InlineData("height: 2}", "height: 2, count: 3, spacing: 0.5}", "walls.south.openings.0", "row overlap")]
    [InlineData("height: 2}", "height: 2, count: 3}", "walls.south.openings.0", "row overlap")]
    [InlineData("x: 1, width: 1", "x: 0, width: 8", "walls.south", "no pier", "  south:")]
    [InlineData("to: [8, 0]\n", "to: [0, 0]\n", "walls.south", "0 m long", "  south:")]
    [InlineData("to: [8, 0]\n", "to: [800, 0]\n", "walls.south", "800 m long", "  south:")]
    [InlineData("[0.5, 0.4]", "[50, 40]", "walls.south.thickness", "50 m thick")]
    [InlineData("[0.5, 0.4]", "[-1, 0]", "walls.south.thickness", "-1")]
    [InlineData("[0.5, 0.4]", "[]", "walls.south.thickness", "0 values")]
    [InlineData("[0.5, 0.4]", "[0.5, 0.4, 0.3]", "walls.south.thickness", "3 values")]
    [InlineData("material: m\n", "material: concrete\n", "walls.south.material", "not masonry", "    material: concrete")]
    [InlineData("gable: {height: 1, apex: 4}", "storeys: [0, 1]", "walls.south.storeys", "no storey 0")]
    [InlineData("apex: 4", "apex: 9", "walls.south.gable.apex", "outside")]
    [InlineData("height: 2.8", "height: 0", "storeys.1.height", "is 0")]
    [InlineData("height: 2.8", "height: 280", "storeys.1.height", "280 m high")]
    [InlineData("# wall", Inner + "from: [4, 0], to: [4, 6], storeys: 2}", "walls.inner", "stands on nothing")]
    [InlineData("# wall", Inner + "from: [0, 6], to: [8, 6]}", "walls.inner", "overlaps wall north")]
    [InlineData("G1: 5,", "G1: 5, outline: [[20, 0], [24, 0], [24, 4]],", "storeys.0.floor", "no support")]
    [InlineData("G1: 5,", "G1: 5, outline: [[0, 0], [12, 0], [12, 6], [0, 6]],", "storeys.0.floor", "no support")]
    [InlineData("G1: 5,", "G1: 5, outline: [[0, 0], [8, 6], [8, 0], [0, 6]],", "storeys.0.floor.outline", "no simple area")]
    [InlineData("G1: 5,", "G1: 5, outline: [[0, 0], [8, 0], [8, 6], [4, 0], [0, 6]],", "storeys.0.floor.outline", "no simple area")]
    [InlineData("G1: 5,", "G1: 5, outline: [[0, 0], [800, 0], [800, 600]],", "storeys.0.floor.outline", "1000 m apart")]
    [InlineData("G1: 5,", "G1: 5, holes: [[]],", "storeys.0.floor.holes.0", "no simple area")]
    [InlineData("G1: 5,", "G1: 5, holes: [[[20, 0], [24, 0], [24, 4]]],", "storeys.0.floor.holes.0", "outside")]
    [InlineData("G1: 5,", "G1: 5, balconies: [{outline: [[20, 0], [24, 0], [24, 4]]}],", "storeys.0.floor.balconies.0", "no support")]
    [InlineData("G1: 5,", "G1: 5, at: [20, 0],", "storeys.0.floor.at", "no room")]
    [InlineData("G1: 5,", "G1: 5, snow: true,", "storeys.0.floor.snow", "snow is not known")]
    [InlineData("span: Y, G1: 5", "G1: 6", "storeys.0.floor", "Which walls")]
    [InlineData("shear_stiffness: 900", "pitch: 10", "storeys.1.floor", "needs its stiffness")]
    [InlineData("# block", "beams: {b: {from: [0, 3], to: [4, 3], section: R}}", "beams.b", "no span")]
    [InlineData("# block", "beams: {b: {from: [0, 6], to: [8, 6], section: R}}", "beams.b", "runs along north")]
    [InlineData("# block", "beams: {a: &a {from: [0, 3], to: [8, 3], section: R}, b: {<<: *a}}", "beams.b", "runs along a")]
    [InlineData("# block", "columns: {c: {at: [12, 3], section: R, pinned: true}}", "columns.c", "holds its head")]
    [InlineData("# block", "columns: {c: {at: [4, 3], section: R, storeys: 2}}", "columns.c.storeys", "stands on nothing")]
    [InlineData("# block", "columns: {c: {at: [4, 3], section: []}}", "columns.c.section", "0 values")]
    [InlineData("# block", "foundation: {section: S, subgrade: 9}", "foundation.section", "no section")]
    [InlineData("# block", "supports: {south.1.N1: fixed}", "supports.south.1.N1", "made for the building")]
    [InlineData("from: [0, 0]\n", "from: [0, a]\n", "walls.south.from.1", "")]
    [InlineData("storey: 2, x", "story: 2, x", "walls.south.openings.1.story", "Unknown key")]
    [InlineData("height: 2.8", "hieght: 2.8", "storeys.1.hieght", "Unknown key")]
    [InlineData("    thickness: [0.5, 0.4]\n", "", "walls.south", "missing", "  south:")]
    [InlineData("east: {from: [8, 0], to: [8, 6], thickness: 0.4, material: m}", "east: 3", "walls.east", "Expected")]
    public void A_slip_gives_one_error_at_its_item(string passage, string slip, string item, string cause, string? line = null)
    {
        string model = House.With(passage, slip);

        AssertAt(model.LineOf(line ?? slip.TrimEnd()), item, cause, Yaml.Errors(model));
    }

    [Theory]
    [InlineData("# wall", Inner + "from: [1.5, 0], to: [1.5, 6]}", "walls.inner", "in one of that wall's openings")]
    [InlineData("# wall", Inner + "from: [4, 0.4], to: [4, 6]}", "walls.inner", "0.15 m from the face of south")]
    [InlineData("# wall", Inner + "from: [4, 6], to: [4, 9]}", "walls.inner", "bounds no closed room")]
    [InlineData("# block", "columns: {c: {at: [4, 3], section: R}}", "columns.c", "carries none of the floor")]
    [InlineData("# block", "foundation: {section: R, subgrade: 3}", "foundation.subgrade", "this soft")]
    [InlineData("G1: 5,", "G1: 500,", "storeys.0.floor", "very large")]
    [InlineData("G1: 5,", "G1: 5, outline: [[0, 0], [8, 0], [8, 9], [0, 9]],", "storeys.0.floor", "3 m past")]
    [InlineData("height: 2.8", "height: 28", "storeys.1.height", "28 m high")]
    public void A_doubt_gives_one_warning_at_its_item(string passage, string slip, string item, string cause)
    {
        string model = House.With(passage, slip);
        IReadOnlyList<Diagnostic> found = Yaml.Read(model).Check();

        AssertAt(model.LineOf(slip), item, cause, found);
        Assert.False(found[0].IsError);
    }

    [Fact]
    public void A_floor_on_parallel_walls_alone_is_an_error()
    {
        string model = Box[..Box.IndexOf("  west:", StringComparison.Ordinal)].With("G1: 5", "outline: [[0, 0], [8, 0], [8, 6], [0, 6]]");

        AssertAt(model.LineOf("outline"), "storeys.0.floor", "Nothing braces", Yaml.Errors(model));
    }

    [Fact]
    public void A_wall_with_no_floor_and_no_cross_wall_is_a_warning()
    {
        string model = Box[..Box.IndexOf("  north:", StringComparison.Ordinal)].With("    floor: {type: rigid, span: Y, G1: 5}\n", "");

        AssertAt(model.LineOf("south:"), "walls.south", "holds its top", Yaml.Read(model + Modes).Check());
    }

    // Flush outside, the axes are 0.15 m apart, and their mean by thickness lies 0.1 m from the upper one.
    [Fact]
    public void A_wall_moved_onto_the_one_below_is_a_warning()
    {
        string model = House.With("[0, 6], to: [8, 6], thickness: 0.4", "[0, 6], to: [8, 6], storeys: 1, thickness: 0.6")
            .With("# wall", Inner + "from: [0, 6.15], to: [8, 6.15], storeys: 2}");

        AssertAt(model.LineOf("inner:"), "walls.inner", "moved 0.1 m", Yaml.Read(model).Check());
    }

    // Each value of the building in turn is replaced.
    [Theory]
    [InlineData("0")]
    [InlineData("-1")]
    [InlineData("0.11")]
    [InlineData("1e9")]
    [InlineData("[]")]
    [InlineData("")]
    public void Nonsense_in_any_value_is_reported_at_a_line_of_the_file_or_accepted(string nonsense)
    {
        string model = House.With("# block", """
            beams: {b: {from: [0, 3], to: [8, 3], section: R, hinges: h}}
            columns: {c: {at: [4, 3], section: R, roll: 30, storeys: 1}}
            foundation: {section: R, subgrade: 30000, width: 0.8}
            """).With("G1: 5,", "G1: 5, outline: [[0, 0], [8, 0], [8, 6], [0, 6]], holes: [[[1, 1], [2, 1], [2, 2]]],");
        int start = model.IndexOf("storeys:", StringComparison.Ordinal), end = model.IndexOf("masses:", StringComparison.Ordinal);
        List<Diagnostic> found = [];
        foreach (Match value in Value().Matches(model[..end], start))
        {
            try
            {
                found.AddRange(Yaml.Read(model[..value.Index] + nonsense + model[(value.Index + value.Length)..]).Check());
            }
            catch (InputException refused)
            {
                found.AddRange(refused.Errors);
            }
        }

        Assert.NotEmpty(found);
        Assert.All(found, item => Assert.True(item.Line > 0 && !item.Path.StartsWith("members", StringComparison.Ordinal), $"{item}"));
    }

    [GeneratedRegex(@"(?<=: |\[|, )[\w.]+(?=[,\]}\n])")]
    private static partial Regex Value();

    private static void AssertAt(int line, string item, string cause, IReadOnlyList<Diagnostic> found)
    {
        Assert.True(found.Count == 1, string.Join('\n', found));
        Assert.Equal((item, line), (found[0].Path, found[0].Line));
        Assert.Contains(cause, found[0].Cause);
        Assert.NotNull(found[0].File);
    }
}
