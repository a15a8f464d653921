namespace FemSeismic.Tests;

/// <summary>Pieces of model files that the tests share. Each ends with a new line, so they can be added together.</summary>
internal static class Models
{
    public const double G = 9.81;

    /// <summary>The rigidities of section R in kN·m² and kN: 0.30 × 0.50 m, E = 30 GPa.</summary>
    public const double StrongEI = 93_750, WeakEI = 33_750, EA = 4.5e6;

    /// <summary>A 2D model with section R, and no shear deformation.</summary>
    public const string Plane = "dimension: 2\n" + Space;

    public const string Space = """
        format: 1
        options: {shear_deformation: false}
        materials:
          concrete: {type: elastic, E: 30000, G: 12500}
        sections:
          R: {shape: rectangle, b: 0.3, h: 0.5, material: concrete}

        """;

    /// <summary>On ground A, S = 1 and TC = Tc*. At SLV, Se is 0.625 g from 0.2 s to 0.6 s, and then 0.375 g·s/T up to 2.6 s.</summary>
    public const string Rock = """
        site:
          soil: A
          hazard:
            SLO: {ag: 0.08, F0: 2.5, Tc_star: 0.3}
            SLD: {ag: 0.10, F0: 2.5, Tc_star: 0.3}
            SLV: {ag: 0.25, F0: 2.5, Tc_star: 0.6}

        """;

    public const double Plateau = 0.625, TC = 0.6;

    /// <summary>A column of section R, 3 m tall.</summary>
    public const string Cantilever = Plane + """
        nodes: {base: [0, 0], top: [0, 3]}
        supports: {base: fixed}
        members:
          column: {nodes: [base, top], section: R}

        """;

    /// <summary>Two storeys of 3 m, 1000 kN/m and 10 t each. Its modes are (1, φ) and (1, 1 − φ), with φ the golden ratio.</summary>
    public const string ShearFrame = Plane + """
        nodes: {0: [0, 0], 1: [0, 3], 2: [0, 6]}
        supports: {0: fixed, 1: [uz, ry], 2: [uz, ry]}
        links:
          lower: {nodes: [0, 1], stiffness: {ux: 1000}}
          upper: {nodes: [1, 2], stiffness: {ux: 1000}}
        masses: {1: {ux: 10}, 2: {ux: 10}}

        """;

    public static double Golden { get; } = (1 + Math.Sqrt(5)) / 2;

    /// <summary>The shear frame's ω² = (k/m)·(3 ∓ √5)/2, in 1/s².</summary>
    public static double[] ShearFrameEigenvalues => [50 * (3 - Math.Sqrt(5)), 50 * (3 + Math.Sqrt(5))];

    public static double Period(double mass, double stiffness) => Math.Tau * Math.Sqrt(mass / stiffness);

    /// <summary>Two modal values combined by CQC, with Der Kiureghian's ρ for equal damping (NTC 2018 eq. 7.3.5b).</summary>
    public static double Cqc(double first, double second, double periodRatio, double damping = 0.05)
    {
        double r = periodRatio, z = damping;
        double rho = 8 * z * z * (1 + r) * Math.Pow(r, 1.5) / (Math.Pow(1 - r * r, 2) + 4 * z * z * r * (1 + r) * (1 + r));
        return Math.Sqrt(first * first + second * second + 2 * rho * first * second);
    }
}
