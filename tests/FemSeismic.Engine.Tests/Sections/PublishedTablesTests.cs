using System.Text.Json;
using FemSeismic.Engine.Sections;

namespace FemSeismic.Engine.Tests.Sections;

/// <summary>The catalogue against whole tables, whose units are powers of cm.</summary>
public class PublishedTablesTests
{
    // ArcelorMittal's Orange Book and Steel for Life's Blue Book. Each tolerance adds to the rounding of the printed value.
    [Theory]
    [InlineData("IPE", "", 18, 0.001, 0.001)]
    [InlineData("HE", "", 72, 0.001, 0.001)]
    [InlineData("UPN", "", 18, 0.02, 0.035)]
    [InlineData("L_EQUAL", "L", 192, 0.035, 0.02)]
    [InlineData("L_UNEQUAL", "L", 32, 0.007, 0.001)]
    [InlineData("HFSHS", "SHS", 123, 0.001, 0.001)]
    [InlineData("HFRHS", "RHS", 161, 0.001, 0.001)]
    [InlineData("HFCHS", "CHS", 103, 0.001, 0.001)]
    public void The_producers_tables_are_reproduced(string file, string prefix, int rows, double tolerance, double torsionTolerance)
    {
        using var table = Read(file);
        var known = table.RootElement.EnumerateObject().Where(row => SteelCatalogue.Find(prefix + row.Name) is not null).ToList();

        Assert.Equal(rows, known.Count);
        Assert.All(known, row =>
        {
            foreach (var (column, value) in Columns(SteelCatalogue.Find(prefix + row.Name)!.Properties()))
            {
                if (!row.Value.TryGetProperty(column, out var cell)) continue;

                // A misprint: the same row's principal moments have a mean of 2350.
                double printed = row.Name == "200x200x16.0" && prefix == "L" && column is "I_yy" or "I_zz" ? 2350 : cell.GetDouble();
                double allowed = Rounding(printed) + printed * (column == "I_t" ? torsionTolerance : tolerance);
                Assert.True(Math.Abs(value - printed) <= allowed, FormattableString.Invariant($"{column}: {value} for {printed}"));
            }
        });
    }

    // The four-digit table of the eurocodepy library. It computes J another way.
    [Fact]
    public void A_second_table_of_I_sections_is_reproduced_to_four_digits()
    {
        using var table = Read("i_profiles_euro");

        Assert.Equal(90, table.RootElement.GetArrayLength());
        Assert.All(table.RootElement.EnumerateArray(), row =>
        {
            var section = SteelCatalogue.Find(row.GetProperty("Section").GetString()!)!.Properties();
            Near.Relative(row.GetProperty("A").GetDouble(), section.Area * 1e4, 6e-4);
            Near.Relative(row.GetProperty("Iy").GetDouble(), section.Iy * 1e8, 6e-4);
            Near.Relative(row.GetProperty("Iz").GetDouble(), section.Iz * 1e8, 6e-4);
            Near.Relative(row.GetProperty("Wel_y").GetDouble(), section.ElasticModulusY * 1e6, 6e-4);
            Near.Relative(row.GetProperty("Wel_z").GetDouble(), section.ElasticModulusZ * 1e6, 6e-4);
            Near.Relative(row.GetProperty("Wpl_y").GetDouble(), section.PlasticModulusY * 1e6, 6e-4);
            Near.Relative(row.GetProperty("Wpl_z").GetDouble(), section.PlasticModulusZ * 1e6, 6e-4);
            Near.Relative(row.GetProperty("IT").GetDouble(), section.J * 1e8, 0.045);
        });
    }

    private static JsonDocument Read(string file) =>
        JsonDocument.Parse(File.ReadAllText(Repository.ThirdParty($"reference/data/sections/{file}.json")));

    private static (string Column, double Value)[] Columns(SectionProperties section) =>
    [
        ("A", section.Area * 1e4), ("I_t", section.J * 1e8), ("I_vv", section.LeastInertia * 1e8),
        ("I", section.Iy * 1e8), ("I_yy", section.Iy * 1e8), ("I_zz", section.Iz * 1e8),
        ("W_el", section.ElasticModulusY * 1e6), ("W_el_yy", section.ElasticModulusY * 1e6), ("W_el_zz", section.ElasticModulusZ * 1e6),
        ("W_pl", section.PlasticModulusY * 1e6), ("W_pl_yy", section.PlasticModulusY * 1e6), ("W_pl_zz", section.PlasticModulusZ * 1e6),
    ];

    // Half a unit of the third digit, or of the last decimal where fewer digits are printed.
    private static double Rounding(double printed)
    {
        double unit = 1;
        while (Math.Abs(printed / unit - Math.Round(printed / unit)) > 1e-6) unit /= 10;
        return Math.Max(unit, Math.Pow(10, Math.Floor(Math.Log10(printed)) - 2)) / 2;
    }
}
