namespace FemSeismic.Tests.Preparation.Building;

/// <summary>Pieces of building descriptions that the tests share.</summary>
internal static class Houses
{
    /// <summary>The moduli of masonry m in kN/m², with no cracking.</summary>
    public const double E = 1.5e6, Shear = 0.5e6;

    /// <summary>Masonry m weighs 20 kN/m³ and light 10. Section R, 0.3 × 0.5 m, weighs 3.75 kN/m.</summary>
    public const string Stock = """
        format: 1
        materials:
          m: &m {type: masonry, fm: 3, tau0: 0.08, fv0: 0.2, E: 1500, G: 500, unit_weight: 20, confidence_factor: 1, cracked: 1}
          light: {<<: *m, unit_weight: 10}
          concrete: {type: elastic, E: 30000, G: 12500, unit_weight: 25}
        sections:
          R: {shape: rectangle, b: 0.3, h: 0.5, material: concrete}
        hinges: {h: {My: 40, Mz: 30}}

        """;

    /// <summary>One storey of blind walls, 8 × 6 × 3 m, each 24 kN/m. It ends inside the walls block.</summary>
    public const string Box = Stock + """
        storeys:
          - height: 3
            floor: {type: rigid, span: Y, G1: 5}
        walls:
          south: {from: [0, 0], to: [8, 0], thickness: 0.4, material: m}
          north: {from: [0, 6], to: [8, 6], thickness: 0.4, material: m}
          west: {from: [0, 0], to: [0, 6], thickness: 0.4, material: m}
          east: {from: [8, 0], to: [8, 6], thickness: 0.4, material: m}

        """;

    public const string Weigh = "analyses: {weight: {type: static, loads: {G1: 1}}}\n";

    public const string Modes = "analyses: {modes: {type: modal, modes: 3}}\n";

    /// <summary>A blind wall of the box as a cantilever, by Timoshenko's theory, in kN/m.</summary>
    public static double Stiffness(double length) => 1 / (27 / (3 * E * 0.4 * Math.Pow(length, 3) / 12) + 1.2 * 3 / (Shear * 0.4 * length));

    public static string Uncoupled(this string text) => text.With("material: m}", "material: m, coupled: false}");
}
