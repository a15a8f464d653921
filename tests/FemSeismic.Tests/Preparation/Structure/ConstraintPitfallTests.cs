namespace FemSeismic.Tests.Preparation.Structure;

// Expected values: T = 2π·√(m/k) for each rigid motion.
public class ConstraintPitfallTests
{
    private const string ByHeight = "{z: 3}", ByList = "{nodes: [sw, se, ne, nw]}";

    private const string Floor = Space + """
        nodes: {sw: [-3, -2, 3], se: [3, -2, 3], ne: [3, 2, 3], nw: [-3, 2, 3]}
        springs: {sw: &k {ux: 1000, uy: 2000}, se: *k, ne: *k, nw: *k}
        masses: {sw: &m {ux: 10, uy: 10}, se: *m, ne: *m, nw: *m}
        diaphragms:
          floor: {z: 3}
        analyses:
          modes: {type: modal, modes: 3}

        """;

    // Polar inertia 4·10·(3² + 2²) t·m², and torsional stiffness 4·(1000·2² + 2000·3²) kN·m.
    private const double Polar = 520, Torsional = 88_000;

    [Theory]
    [InlineData("ABC")]
    [InlineData("ACB")]
    [InlineData("BAC")]
    [InlineData("BCA")]
    [InlineData("CAB")]
    [InlineData("CBA")]
    public void A_chain_of_ties_loses_no_mass_in_any_node_order(string order)
    {
        string[] ties = ["  BA: {nodes: [A, B], freedoms: ux}\n", "  CB: {nodes: [B, C], freedoms: ux}\n"];
        string model = Plane + "nodes:\n" + string.Concat(order.Select(node => $"  {node}: [0, 0]\n")) + """
            springs: {A: {ux: 1000}}
            masses: {A: {ux: 1}, B: {ux: 2}, C: {ux: 7}}
            analyses: {modes: {type: modal}}
            ties:

            """;

        foreach (string chain in new[] { ties[0] + ties[1], ties[1] + ties[0] })
        {
            Mode mode = Assert.Single(Yaml.Run(model + chain).Of<ModalResult>().Modes);
            Near.Relative(Period(10, 1000), mode.Period);
            Near.Relative(10, Math.Pow(mode.Participation.X, 2));
        }
    }

    [Theory]
    [InlineData("3", ByHeight)]
    [InlineData("3.000000001", ByHeight)]
    [InlineData("3.000000001", ByList)]
    public void A_node_off_the_floor_by_round_off_stays_in_the_diaphragm(string z, string floor) => Series.Relative(
        [Period(40, 4000), Period(Polar, Torsional), Period(40, 8000)],
        Yaml.Run(Floor.With("ne: [3, 2, 3]", $"ne: [3, 2, {z}]").With(ByHeight, floor)).Periods());

    [Theory]
    [InlineData(ByHeight)]
    [InlineData(ByList)]
    public void A_node_half_a_metre_off_the_floor_is_refused_by_name_and_never_skipped(string floor)
    {
        Diagnostic error = Assert.Single(Yaml.Errors(Floor.With("ne: [3, 2, 3]", "ne: [3, 2, 3.5]").With(ByHeight, floor)));

        Assert.StartsWith("diaphragms.floor", error.Path);
        Assert.Contains("Node ne ", error.Cause);
    }

    // The floor can then only sway along Y, or turn about a point 2 m from its centre.
    [Theory]
    [InlineData("sw")]
    [InlineData("ne")]
    public void A_support_on_a_node_of_a_diaphragm_is_enforced_exactly(string node) => Series.Relative(
        [Period(Polar + 40 * 2 * 2, Torsional + 4000 * 2 * 2), Period(40, 8000)],
        Yaml.Run(Floor + $"supports: {{{node}: ux}}").Periods());
}
