using FemSeismic.Ntc;
using FemSeismic.Preparation;

namespace FemSeismic.Tests.Preparation;

// Expected values are read from the code's tables and worked on paper.
public class MasonryResolverTests
{
    private const string Brick = "kind: solid_brick, knowledge: LC2";
    private const string Tested = "kind: solid_brick, knowledge: LC3";
    private const string Clay = "units: clay, fbk: 10, mortar: M10, unit_weight: 10";
    private const string Lab = "fm: 6, tau0: 0.12, E: 1800, unit_weight: 18, confidence_factor: 1";

    private readonly Findings findings = new();

    private static string Model(string keys, string code = "NTC2018") =>
        $"format: 1\ncode: {code}\nmaterials:\n  m: {{type: masonry, {keys}}}\n";

    private MasonryProperties? Attempt(string keys, string code = "NTC2018")
    {
        Project project = Yaml.Read(Model(keys, code)).Project;
        return ResolvedMaterial.Of("m", project.Materials["m"], project.Code, findings)?.Masonry;
    }

    private MasonryProperties Resolve(string keys, string code = "NTC2018", int warnings = 0)
    {
        MasonryProperties? found = Attempt(keys, code);
        Assert.Empty(findings.Errors);
        Assert.True(findings.Warnings.Count == warnings, string.Join('\n', findings.Warnings));
        return found!;
    }

    [Theory]
    [InlineData("kind: solid_brick, knowledge: LC1", "NTC2018", 2.6 / 1.35, 0.05 / 1.35, 1500, 500, 18)]
    [InlineData(Brick, "NTC2018", 3.45 / 1.2, 0.09 / 1.2, 1500, 500, 18)]
    [InlineData(Brick, "NTC2008", 3.2 / 1.2, 0.076 / 1.2, 1500, 500, 18)]
    [InlineData(Brick + ", fm: 30 daN/cm2, E: 1.6 GPa, unit_weight: 17", "NTC2018", 3 / 1.2, 0.09 / 1.2, 1600, 500, 17)]
    [InlineData(Brick + ", confidence_factor: 1.25", "NTC2018", 3.45 / 1.25, 0.09 / 1.25, 1500, 500, 18)]
    [InlineData("kind: rubble, knowledge: LC1, corrections: [courses, injection]", "NTC2018", 2.6 / 1.35, 0.0468 / 1.35, 1740, 580, 19)]
    [InlineData(Brick + ", corrections: reinforced_plaster, strengthening_effect: 40%", "NTC2018", 3.45, 0.09, 1800, 600, 18)]
    [InlineData("kind: clay_blocks, knowledge: LC1", "NTC2008", 4 / 1.35, 0.3 / 1.35, 4500, 1350, 12)]
    [InlineData(Lab, "NTC2018", 6, 0.12, 1800, 600, 18)]
    [InlineData(Lab + ", nu: 0.25", "NTC2018", 6, 0.12, 1800, 720, 18)]
    public void Existing_masonry_has_its_design_values(string keys, string code, double fd, double tau0d, double e, double g, double weight)
    {
        MasonryProperties found = Resolve(keys, code);

        foreach (var (expected, actual) in new[] { fd, fd / 2, tau0d, e, g }.Zip([found.Fd, found.Fhd, found.Tau0d ?? 0, found.E, found.G]))
            Near.Relative(expected, actual);
        Assert.Equal((true, ShearMode.Diagonal, 0.5, weight), (found.IsExisting, found.Shear, found.Cracked, found.UnitWeight));
    }

    // fk = 5.3 and fvk0 = 0.3 MPa; fb = 10/0.8.
    [Fact]
    public void New_masonry_comes_from_its_units_and_mortar()
    {
        MasonryProperties found = Resolve(Clay);

        Near.Relative(5.3 / 0.7, found.Fd);
        Near.Relative(0.3 / 0.7, found.Fv0d!.Value);
        Near.Relative(0.065 * 12.5 / 0.7, found.FvLimitd!.Value);
        Near.Relative(5300, found.E);
        Near.Relative(2120, found.G);
        Assert.Equal((false, ShearMode.Sliding, 0.4, 0.005), (found.IsExisting, found.Shear, found.SlidingFrictiond, found.ShearDrift));
    }

    [Theory]
    [InlineData("units: aac, bed_joints: thin", 0.2, 0.5)]
    [InlineData("units: clay, unfilled_head_joints: true", 0.1, 0.225)]
    public void Joints_and_units_set_the_shear_strength_and_its_limit(string keys, double fvk0, double limit)
    {
        MasonryProperties found = Resolve($"{keys}, fb: 5, mortar: M5, fk: 2.5, unit_weight: 6");

        Near.Relative(fvk0 / 0.7, found.Fv0d!.Value);
        Near.Relative(limit / 0.7, found.FvLimitd!.Value);
    }

    [Fact]
    public void Existing_blocks_crack_along_their_joints_at_a_smaller_drift()
    {
        MasonryProperties found = Resolve(Clay + ", knowledge: LC2");

        Near.Relative(1.25 * 5.3 / 1.2, found.Fd);
        Assert.Equal((true, ShearMode.Stepped, 0.004), (found.IsExisting, found.Shear, found.ShearDrift));
    }

    // Tests see the wall as built, so the prior is 1.3 times the table's middle; injection then multiplies the result by 1.2.
    [Fact]
    public void Tests_come_between_the_as_built_factors_and_the_strengthening()
    {
        MasonryProperties found = Resolve(Tested + ", corrections: [transverse_connection, injection], tests: ["
            + "{method: flat_jack, fm: [4, 5], E: [1700]}, {method: diagonal_compression, tau0: [0.1]}]");

        Near.Relative(1.2 * (9 + 2 * 1.3 * 3.45) / 4, found.Fd);
        Near.Relative(1.2 * (0.1 + 1.3 * 0.09) / 2, found.Tau0d!.Value);
        Near.Relative(1.2 * (1700 + 1.5 * 1500) / 2.5, found.E);
        Near.Relative(1.2 * 1.3 * 0.2 / 1.2, found.Fv0d!.Value);
    }

    [Fact]
    public void LC3_does_not_lift_a_strength_that_was_not_tested()
    {
        MasonryProperties found = Resolve(Tested + ", tests: [{method: compression, fm: [3.45]}]", warnings: 1);

        Near.Relative(3.45, found.Fd);
        Near.Relative(0.09 / 1.2, found.Tau0d!.Value);
        Assert.Contains("tau0", findings.Warnings[0].Cause);
    }

    [Theory]
    [InlineData("kind: solid_brick", 2.6 / 1.35)]
    [InlineData(Tested, 3.45 / 1.2)]
    [InlineData("fm: 6, tau0: 0.12, E: 1800, unit_weight: 18", 6 / 1.35)]
    public void Knowledge_that_is_not_shown_gets_a_warning_and_the_safe_value(string keys, double fd) =>
        Near.Relative(fd, Resolve(keys, warnings: 1).Fd);

    [Fact]
    public void Every_default_can_be_overridden_and_is_then_not_assumed()
    {
        MasonryProperties found = Resolve(Brick + ", shear: [stepped, sliding], mu: 0.5, fb: 20, interlock: 0.5, fh: 2, cracked: 0.7, "
            + "fv_lim: 1.2, shear_drift: 0.4%, flexural_drift: 0.8%");

        Assert.Equal((ShearMode.Stepped | ShearMode.Sliding, 0.5, 0.5, 20, 0.5, 2, 0.7, 1.2), (found.Shear, found.JointFriction,
            found.SlidingFriction, found.Fb!.Value, found.Interlock, found.Fh, found.Cracked, found.FvLimit!.Value));
        Near.Relative(0.004, found.ShearDrift);
        Near.Relative(0.008, found.FlexuralDrift!.Value);
        Assert.DoesNotContain(findings.Assumptions, sentence => sentence.Contains("defaults", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(Brick, "NTC2018", "fd = 3.45 / 1.2 = 2.875, τ0d = 0.09 / 1.2 = 0.075")]
    [InlineData(Brick, "NTC2018", "cracked = 0.5, fh = fm/2, mu = 0.577, interlock = 1, fb = 12 MPa")]
    [InlineData(Brick + ", corrections: poor_mortar", "NTC2018", "poor_mortar: fm × 0.7, tau0 × 0.7, fv0 × 0.7, E × 0.8")]
    [InlineData(Brick, "NTC2008", "not confirmed")]
    [InlineData(Lab, "NTC2018", "G = E/3")]
    [InlineData(Lab, "NTC2018", "only where they have a tie")]
    [InlineData(Clay, "NTC2018", "fk/0.7")]
    public void What_affects_a_verdict_is_stated(string keys, string code, string words)
    {
        Resolve(keys, code);

        Assert.Contains(words, string.Join('\n', findings.Assumptions));
    }

    [Theory]
    [InlineData("knowledge: LC2", "", "no compressive strength")]
    [InlineData("fm: 6, tau0: 0.1, unit_weight: 18", "", "no modulus")]
    [InlineData("fm: 6, tau0: 0.1, E: 1800", "", "no unit weight")]
    [InlineData("fm: 6, E: 1800, unit_weight: 18", "", "needs tau0")]
    [InlineData(Clay + ", shear: diagonal", ".shear", "needs tau0")]
    [InlineData("kind: rubble, knowledge: LC1, shear: [diagonal, sliding]", ".shear", "need fv0")]
    [InlineData(Brick + ", shear: []", ".shear", "empty")]
    [InlineData(Brick + ", fm: -3", ".fm", "-3")]
    [InlineData(Brick + ", E: 0", ".E", "0")]
    [InlineData(Brick + ", cracked: 50", ".cracked", "50")]
    [InlineData(Brick + ", shear_drift: 0.5", ".shear_drift", "0.5")]
    [InlineData(Brick + ", confidence_factor: 0.8", ".confidence_factor", "0.8")]
    [InlineData(Brick + ", fbk: 10", ".kind", "both")]
    [InlineData("kind: clay_blocks, knowledge: LC1", ".kind", "no row")]
    [InlineData(Brick + ", corrections: courses", ".corrections", "no factor for courses")]
    [InlineData(Brick + ", corrections: good_mortar", ".corrections", "above 2 MPa")]
    [InlineData("kind: rubble, knowledge: LC1, corrections: [good_mortar, poor_mortar]", ".corrections", "both good and poor")]
    [InlineData(Brick + ", strengthening_effect: 0.5", ".strengthening_effect", "no strengthening")]
    [InlineData(Lab + ", corrections: injection", ".corrections", "kind")]
    [InlineData(Brick + ", tests: [{method: flat_jack, fm: [3]}]", ".tests", "only at LC3")]
    [InlineData(Tested + ", tests: [{method: flat_jack}]", ".tests.0", "no results")]
    [InlineData(Tested + ", tests: [{method: flat_jack, tau0: [0.1]}]", ".tests.0.tau0", "does not measure")]
    [InlineData(Tested + ", tests: [{method: flat_jack, fm: [0]}]", ".tests.0.fm", "0")]
    [InlineData(Tested + ", fm: 3, tests: [{method: flat_jack, fm: [3]}]", ".tests.0.fm", "both given and tested")]
    [InlineData("kind: rubble, knowledge: LC3, tests: [{method: joint_shear, fv0: [0.1]}]", ".tests.0.fv0", "no fv0")]
    [InlineData("units: clay, fbk: 10, unit_weight: 10", "", "without mortar")]
    [InlineData("units: clay, fbk: 100, mortar: M2.5, unit_weight: 10", ".fbk", "no value")]
    [InlineData(Clay + ", bed_joints: thin", "", "5 to 15 mm")]
    public void A_missing_or_contradictory_value_is_one_error_with_a_fix(string keys, string key, string words)
    {
        Assert.Null(Attempt(keys));

        Diagnostic error = Assert.Single(findings.Errors);
        Assert.Equal($"materials.m{key}", error.Path);
        Assert.Contains(words, error.Cause);
        Assert.NotEmpty(error.Fix);
    }

    [Theory]
    [InlineData(Brick + ", fm: 240", "fm")]
    [InlineData(Brick + ", fm: 24", "fm")]
    [InlineData(Brick + ", tau0: 6", "tau0")]
    [InlineData(Brick + ", tau0: 0.76", "tau0")]
    [InlineData(Brick + ", fv0: 2", "fv0")]
    [InlineData(Brick + ", G: 5000", "G")]
    [InlineData(Brick + ", mu: 30", "mu")]
    [InlineData(Brick + ", fh: 5", "fh")]
    [InlineData(Brick + ", unit_weight: 1.8", "unit_weight")]
    [InlineData(Brick + ", unit_weight: 1800", "unit_weight")]
    [InlineData(Brick + ", confidence_factor: 1", "confidence_factor")]
    [InlineData(Brick + ", mortar_strength: 3", "mortar_strength")]
    [InlineData(Brick + ", corrections: [transverse_connection, reinforced_plaster]", "corrections")]
    [InlineData(Brick + ", corrections: injection, fm: 3", "corrections")]
    [InlineData(Tested + ", tau0: 0.1, tests: [{method: flat_jack, fm: [9]}]", "tests")]
    [InlineData(Lab + ", fv0: 0.2, shear: sliding", "m")]
    public void A_likely_slip_is_one_warning(string keys, string key)
    {
        Resolve(keys, warnings: 1);

        Assert.EndsWith($".{key}", findings.Warnings[0].Path);
    }

    [Fact]
    public void The_manuals_examples_draw_no_remark()
    {
        string example = File.ReadAllText(Repository.PathOf("docs/masonry-materials.md")).Split("```yaml\n")[1].Split("```")[0];

        Assert.All(Yaml.Read($"format: 1\n{example}").Project.Materials,
            material => Assert.NotNull(ResolvedMaterial.Of(material.Id, material.Value, CodeEdition.NTC2018, findings)));
        Assert.Empty(findings.Warnings);
    }
}
