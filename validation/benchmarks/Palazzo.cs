using System.Text.Json;

namespace FemSeismic.Benchmarks;

/// <summary>A brick block of 30 × 14 m and four storeys, with a spine wall and cross walls every 5 m: 244 piers, 204 spandrels.</summary>
internal static class Palazzo
{
    /// <summary>Writes the model file in a folder, and returns its path.</summary>
    public static string Write(string folder)
    {
        Dictionary<string, object> walls = [];
        double[] windows = [.. Enumerable.Range(0, 12).Select(i => 0.7 + 2.5 * i)];
        foreach (int y in new[] { 0, 14 }) walls[$"front{y}"] = Wall([0, y], [30, y], 0.6, windows, sill: 0.9);
        walls["spine"] = Wall([0, 6], [30, 6], 0.5, [1, 6, 11, 16, 21, 26], sill: 0);
        for (int x = 0; x <= 30; x += 5) walls[$"cross{x}"] = Wall([x, 0], [x, 14], 0.4, [2, 7.5, 11], sill: x % 30 == 0 ? 0.9 : 0);

        var floor = new { type = "rigid", G1 = 2.5, G2 = 1.5, Q = 2, category = "A", span = "Y" };
        var hazard = new
        {
            SLO = Hazard(0.0496, 2.426, 0.226),
            SLD = Hazard(0.0643, 2.429, 0.25),
            SLV = Hazard(0.1629, 2.44, 0.286),
            SLC = Hazard(0.2064, 2.466, 0.294),
        };
        string path = Path.Combine(folder, "palazzo.json");
        File.WriteAllText(path, JsonSerializer.Serialize(new
        {
            format = 1,
            site = new { soil = "C", use_class = "III", hazard },
            materials = new { brick = new { type = "masonry", kind = "solid_brick", knowledge = "LC2" } },
            storeys = Enumerable.Repeat(new { height = 3.4, floor }, 4),
            walls,
            analyses = new { all = new { type = "assessment" } },
        }));
        return path;
    }

    private static object Hazard(double ag, double f0, double tcStar) => new { ag, F0 = f0, Tc_star = tcStar };

    private static object Wall(double[] from, double[] to, double thickness, double[] places, double sill) =>
        new { from, to, thickness, material = "brick", openings = places.Select(x => new { x, width = 1.1, sill, height = 2.4 - sill }) };
}
