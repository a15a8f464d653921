namespace FemSeismic.Tests.Preparation.Loads;

// Expected values: G1 + G2 + ψ2·Q by hand (NTC 2018 §3.2.4, Tab. 2.5.I), and the lever rule.
public class SeismicMassTests
{
    private const string Modal = "analyses: {modes: {type: modal}}\n";

    private const string Loaded = Cantilever + Modal + """
        site: {altitude: 800}
        load_cases:
          structure: {kind: G1, nodal: [{node: top, fz: -100}]}
          finishes: {kind: G2, nodal: [{node: top, fz: -40}]}
          people: {kind: Q, category: A, nodal: [{node: top, fz: -50}]}
          snow: {kind: snow, nodal: [{node: top, fz: -30}]}
          wind: {kind: wind, nodal: [{node: top, fx: 20, fz: -7}]}

        """;

    [Theory]
    [InlineData("A", 800, 140 + 0.3 * 50)]
    [InlineData("C", 800, 140 + 0.6 * 50)]
    [InlineData("E", 800, 140 + 0.8 * 50)]
    [InlineData("H", 800, 140)]
    [InlineData("A", 1200, 140 + 0.3 * 50 + 0.2 * 30)]
    public void Variable_loads_count_by_their_quasi_permanent_share(string category, int altitude, double weight)
    {
        ProjectResults results = Yaml.Run(Loaded.With("category: A", $"category: {category}").With("800", $"{altitude}"));

        Near.Relative(weight, results.SeismicWeight);
        Series.Relative([Period(weight / G, 3 * StrongEI / 27), Period(weight / G, EA / 3)], results.Periods());
    }

    [Theory]
    [InlineData("masses", 10 * G)]
    [InlineData("loads", 155)]
    [InlineData("both", 155 + 10 * G)]
    public void A_chosen_source_is_followed_without_a_warning(string source, double weight)
    {
        ProjectResults results = Yaml.Run(Loaded.With("options: {", $"options: {{mass_source: {source}, ") + "masses: {top: 10}");

        Series.Relative([weight, weight / G], [results.SeismicWeight, results.Of<ModalResult>().TotalMass.X]);
        Assert.Empty(results.Warnings);
    }

    [Fact]
    public void Loads_along_members_and_self_weight_reach_the_nodes_by_the_lever_rule()
    {
        ProjectResults results = Yaml.Run(Plane.With("G: 12500", "unit_weight: 25") + Modal + """
            nodes: {1: [0, 0], 2: [0, 3], 3: [6, 3], 4: [6, 0]}
            supports: {1: fixed, 4: fixed}
            members: {left: {nodes: [1, 2], section: R}, beam: {nodes: [2, 3], section: R}, right: {nodes: [4, 3], section: R}}
            load_cases:
              dead: {kind: G1, self_weight: true, member: [{member: beam, wz: 0, wz_end: -12}, {member: beam, fz: -30, at: 1}]}
            """);

        // 3.75 kN/m on the beam and on half of each column, centred at 3 m; a triangle of 36 kN at 4 m; 30 kN at 1 m.
        const double Frame = 3.75 * 9, Floor = Frame + 36 + 30;
        Storey storey = Assert.Single(results.Storeys);
        Series.Relative([Floor / G, (3 * Frame + 4 * 36 + 30) / Floor, 3], [storey.Mass, storey.CentreOfMass.X, storey.Height]);
        Near.Relative(Floor + 3.75 * 3, results.SeismicWeight);
    }

    // ω over √(EI/mL⁴) for a cantilever of one element: √(612 − 96·√39) with consistent mass, and √6 with half the mass at the tip.
    [Theory]
    [InlineData("consistent", 3.5327)]
    [InlineData("lumped", 2.4495)]
    public void The_mass_matrix_is_the_one_asked_for(string matrix, double coefficient)
    {
        ProjectResults results = Yaml.Run(Cantilever.With("options: {", $"options: {{mass_matrix: {matrix}, ") + Modal
            + "load_cases: {dead: {kind: G1, member: [{member: column, wz: -9.81}]}}");

        Near.Relative(coefficient * Math.Sqrt(StrongEI / 81), Math.Tau / results.Periods().First(), 1e-4);
    }
}
