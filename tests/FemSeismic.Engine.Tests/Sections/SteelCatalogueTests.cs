using FemSeismic.Engine.Sections;

namespace FemSeismic.Engine.Tests.Sections;

public class SteelCatalogueTests
{
    // Catalogue values in cm² and cm⁴, as used with the published NTC 2008 design examples of braced steel frames.
    [Theory]
    [InlineData("HEA140", 31.42, 1033)]
    [InlineData("HEA450", 178.0, 63720)]
    [InlineData("HEA650", 241.6, 175200)]
    [InlineData("HEB160", 54.25, 2492)]
    [InlineData("HEB260", 118.4, 14920)]
    [InlineData("HEB400", 197.8, 57680)]
    public void Rolled_sections_have_their_published_area_and_inertia(string designation, double area, double iy)
    {
        var section = SteelCatalogue.Find(designation)!.Properties();
        Near.Relative(area * 1e-4, section.Area, 5e-4);
        Near.Relative(iy * 1e-8, section.Iy, 5e-4);
    }

    // Published NTC 2008 design example A, four-storey inverted-V frame.
    [Fact]
    public void The_fillets_count_in_the_plastic_modulus() =>
        Near.Relative(3215.9e-6, SteelCatalogue.Find("HEA450")!.Properties().PlasticModulusY, 1e-4);

    // ArcelorMittal's and Steel for Life's tables, to three digits: cm² and cm⁴.
    [Theory]
    [InlineData("IPE300", 53.8, 8360, 604, 19.9)]
    [InlineData("UPN200", 32.2, 1910, 148, 11.9)]
    [InlineData("L100x10", 19.2, 177, 73.0, 6.97)]
    [InlineData("SHS40x5", 6.73, 13.4, 13.4, 22.5)]
    [InlineData("RHS50x30x5", 6.73, 18.7, 7.89, 19.0)]
    [InlineData("CHS42.4x5", 5.87, 10.5, 10.5, 20.9)]
    public void Every_family_has_its_published_properties(string designation, double area, double iy, double least, double j)
    {
        var section = SteelCatalogue.Find(designation)!.Properties();
        Near.Relative(area * 1e-4, section.Area, 0.005);
        Near.Relative(iy * 1e-8, section.Iy, 0.005);
        Near.Relative(least * 1e-8, section.LeastInertia, 0.005);
        Near.Relative(j * 1e-8, section.J, 0.05);
    }

    // EN 10219-2: A = 2t(b + h − 2t) − (4 − π)(ro² − ri²), in mm.
    [Theory]
    [InlineData("SHS200x6", 6, 12)]
    [InlineData("SHS200x10", 10, 25)]
    [InlineData("SHS200x12.5", 12.5, 37.5)]
    public void Cold_formed_corners_grow_with_the_thickness(string designation, double t, double outer)
    {
        double area = 2 * t * (400 - 2 * t) - (4 - Math.PI) * (outer * outer - Math.Pow(outer - t, 2));
        Near.Relative(area * 1e-6, SteelCatalogue.Find(designation, coldFormed: true)!.Properties().Area);
    }

    [Fact]
    public void A_slender_I_shears_through_its_web() =>
        Near.Relative(0.6 * 0.012, SteelCatalogue.Find("IPE600")!.Properties().ShearAreaZ, 0.03);

    [Theory]
    [InlineData("HEB260", "HE 260 B", "HE260B", "heb 260", "HE-260-B", " HE B 260 ")]
    [InlineData("IPE300", "IPE 300", "ipe300", "IPE-300")]
    [InlineData("UPN200", "UNP 200")]
    [InlineData("L100x10", "L100x100x10", "l 100 × 100 × 10")]
    [InlineData("SHS160x6", "SHS 160x160x6.0", "RHS160*160*6")]
    [InlineData("CHS168.3x5", "chs 168,3 x 5")]
    public void Usual_spellings_name_the_same_section(string designation, params string[] spellings)
    {
        var expected = SteelCatalogue.Find(designation);
        Assert.NotNull(expected);
        Assert.All(spellings, spelling => Assert.Equal(expected, SteelCatalogue.Find(spelling)));
    }

    [Theory]
    [InlineData("")]
    [InlineData("rectangle")]
    [InlineData("300")]
    [InlineData("IPE310")]
    [InlineData("IPE300A")]
    [InlineData("HE260")]
    [InlineData("HE260AA")]
    [InlineData("HEB260A")]
    [InlineData("SHS160")]
    [InlineData("SHS160x100x6")]
    [InlineData("SHS160x-6")]
    [InlineData("SHS160x0")]
    [InlineData("SHS1e2x6")]
    [InlineData("RHS200x8")]
    [InlineData("2L100x10")]
    public void Other_names_are_unknown(string designation) => Assert.Null(SteelCatalogue.Find(designation));

    [Fact]
    public void An_impossible_size_has_a_fault() => Assert.NotNull(SteelCatalogue.Find("SHS100x50")!.Fault());

    [Fact]
    public void Every_listed_designation_is_a_sound_section()
    {
        var designations = SteelCatalogue.Designations;
        Assert.Distinct(designations);
        Assert.All(designations, designation =>
        {
            Assert.Null(SteelCatalogue.Find(designation)!.Fault());
            Assert.Null(SteelCatalogue.Find(designation, coldFormed: true)!.Fault());
        });
    }
}
