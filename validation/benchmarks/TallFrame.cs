using System.Text.Json;

namespace FemSeismic.Benchmarks;

/// <summary>A concrete frame of 12 × 12 bays and 30 storeys, with no rigid floors: 30,420 unknowns, of which 30 modes are asked.</summary>
internal static class TallFrame
{
    private const int Bays = 12;
    private const int Storeys = 30;

    /// <summary>The reference values of the three longest periods, in s.</summary>
    public static double[] Periods => [3.3407, 3.0279, 2.8806];

    /// <summary>Writes the model file in a folder, and returns its path.</summary>
    public static string Write(string folder)
    {
        Dictionary<string, object> nodes = [], supports = [], members = [], masses = [];
        foreach (var (level, i, j) in Grid())
        {
            string node = Id(level, i, j);
            nodes[node] = new[] { 5 * i, 4 * j, Math.Round(3.2 * level, 1) };
            if (level == 0)
            {
                supports[node] = "fixed";
                continue;
            }
            // The mass grows along Y, so that the modes twist.
            masses[node] = new { ux = 12 + j, uy = 12 + j };
            members[$"c{node}"] = Member(Id(level - 1, i, j), node, "column");
            if (i > 0) members[$"x{node}"] = Member(Id(level, i - 1, j), node, "beam");
            if (j > 0) members[$"y{node}"] = Member(Id(level, i, j - 1), node, "beam");
        }

        string path = Path.Combine(folder, "frame-modal.json");
        File.WriteAllText(path, JsonSerializer.Serialize(new
        {
            format = 1,
            options = new { shear_deformation = false },
            materials = new { concrete = new { type = "elastic", E = 30_000, nu = 0.2 } },
            sections = new { column = Rectangle(0.6, 0.6), beam = Rectangle(0.3, 0.6) },
            nodes,
            supports,
            members,
            masses,
            analyses = new { modes = new { type = "modal", modes = 30 } },
        }));
        return path;
    }

    private static IEnumerable<(int Level, int I, int J)> Grid() =>
        from level in Enumerable.Range(0, Storeys + 1)
        from i in Enumerable.Range(0, Bays + 1)
        from j in Enumerable.Range(0, Bays + 1)
        select (level, i, j);

    private static string Id(int level, int i, int j) => $"n{level}_{i}_{j}";

    private static object Member(string start, string end, string section) => new { nodes = new[] { start, end }, section };

    private static object Rectangle(double b, double h) => new { shape = "rectangle", b, h, material = "concrete" };
}
