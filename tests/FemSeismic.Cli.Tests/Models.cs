namespace FemSeismic.Cli.Tests;

/// <summary>Small models whose results have closed forms.</summary>
internal static class Models
{
    /// <summary>The tip's sway P·L³/3EI under the load case push, in m: 10 × 27 / (3 × 30e6 × 0.003125).</summary>
    public const double Sway = 0.00096;

    public const string Cantilever = """
        format: 1
        dimension: 2
        options: {shear_deformation: false, mass_source: masses}
        materials:
          c: {type: elastic, E: 30000, nu: 0.2}
        sections:
          s: {shape: rectangle, b: 0.3, h: 0.5, material: c}
        nodes: {base: [0, 0], tip: [0, 3]}
        supports: {base: fixed}
        members:
          column: {nodes: [base, tip], section: s}
        masses: {tip: {ux: 10}}
        load_cases:
          push: {nodal: [{node: tip, fx: 10}]}
          down: {nodal: [{node: tip, fz: -1000}]}
        analyses:
          sway: {type: static, loads: {push: 1}}
          modes: {type: modal, modes: 1}

        """;

    /// <summary>With a second-order analysis at four times the Euler load π²EI/4L² = 25,702 kN, which cannot finish.</summary>
    public const string Overloaded = Cantilever + "  crush: {type: static, loads: {down: 100, push: 1}, geometry: p_delta}\n";

    public static string Mechanism => Cantilever.Replace("base: fixed", "base: pinned", StringComparison.Ordinal);

    /// <summary>A bar of 10 cm² in S235, which bears A·fy/γM0 = 223.8 kN in tension (NTC 2018 §4.2.4.1.2.1).</summary>
    public static string Tie(int force) => FormattableString.Invariant($$"""
        format: 1
        dimension: 2
        materials:
          steel: {type: steel, grade: S235}
        sections:
          s: {shape: rectangle, b: 0.05, h: 0.02, material: steel}
        nodes: {1: [0, 0], 2: [2, 0]}
        supports: {1: pinned, 2: [uz]}
        members:
          tie: {nodes: [1, 2], section: s, type: truss}
        load_cases:
          pull: {nodal: [{fx: {{force}}, node: 2}]}
        analyses:
          uls: {type: static, loads: {pull: 1}, check: true}
        """);
}
