namespace FemSeismic.Tests.Running.Seismic;

public class FalseStoreyTests
{
    [Theory]
    [InlineData("SLD")]
    [InlineData("SLV")]
    public void The_rows_of_a_mesh_are_not_checked_as_storeys(string state)
    {
        ProjectResults results = Yaml.Run($$"""
            format: 1
            dimension: 2
            site: {soil: B, hazard: { {{state}}: {ag: 0.1, F0: 2.5, Tc_star: 0.3} } }
            materials: {concrete: {type: concrete, class: C25/30} }
            sections: {wall: {shape: plate, thickness: 0.2, material: concrete} }
            nodes: {a: [0, 0], b: [1, 0], c: [0, 1], d: [1, 1], e: [0, 2], f: [1, 2]}
            supports: {a: fixed, b: fixed}
            shells: {low: {nodes: [a, b, d, c], section: wall}, high: {nodes: [c, d, f, e], section: wall} }
            load_cases: {own: {kind: G1, self_weight: true} }
            analyses: {quake: {type: lateral_force, limit_state: {{state}}, q: 1} }
            """);

        Assert.DoesNotContain(results.Checks, row => row.Item.StartsWith("storey", StringComparison.Ordinal));
        Assert.Contains("no diaphragm", results.OmissionsOf("all storeys"));
    }
}
