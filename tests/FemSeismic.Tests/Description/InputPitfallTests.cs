using System.Globalization;

namespace FemSeismic.Tests.Description;

public class InputPitfallTests
{
    private const string Oscillator = Plane + """
        nodes: {1: [0, 0]}
        supports: {1: uz}
        springs: {1: {ux: 1000}}
        analyses: {modes: {type: modal}}

        """;

    private const string Weight = "load_cases: {dead: {kind: G1, nodal: [{node: 1, fz: -98.1}]}}\n";

    private static string Wall => Cantilever.With("b: 0.3", "b: 0.25") + """
        masses: {top: {ux: 12.5}}
        analyses: {modes: {type: modal, modes: 2}}
        """;

    // 98.1 kN is the weight of 10 t, so T = 2π·√(10/1000) = 0.62832 s; taken as a mass it would give 1.968 s.
    [Theory]
    [InlineData("1000", "-98.1")]
    [InlineData("1000 N/mm", "-98100 N")]
    public void A_weight_is_divided_by_g_and_the_results_say_where_the_mass_came_from(string stiffness, string weight)
    {
        ProjectResults results = Yaml.Run(Oscillator.With("ux: 1000", $"ux: {stiffness}") + Weight.With("-98.1", weight));

        Series.Relative([Period(10, 1000)], results.Periods());
        Series.Relative([10, 98.1], [results.Of<ModalResult>().TotalMass.X, results.SeismicWeight]);
        Assert.Equal(MassSource.Loads, results.MassSource);
        Assert.Contains(results.Assumptions, sentence => sentence.Contains("mass is that of the downward loads"));
    }

    [Theory]
    [InlineData("98.1 kN")]
    [InlineData("98100 N")]
    public void A_weight_typed_as_a_mass_is_an_error(string weight) =>
        Assert.Equal("masses.1", Assert.Single(Yaml.Errors(Oscillator + $"masses: {{1: {weight}}}")).Path);

    [Fact]
    public void A_load_that_does_not_count_as_mass_is_pointed_out()
    {
        ProjectResults results = Yaml.Run(Oscillator + Weight + "masses: {1: 5000 kg}");

        Series.Relative([Period(5, 1000)], results.Periods());
        Assert.Equal(MassSource.Masses, results.MassSource);
        Assert.Contains("98.1 kN of downward loads are not part of the seismic mass", Assert.Single(results.Warnings).Cause);
    }

    [Theory]
    [InlineData("it-IT")]
    [InlineData("en-US")]
    public void A_decimal_point_is_read_alike_in_every_language(string culture)
    {
        ProjectResults results = Under(culture, () => Yaml.Run(Wall));

        // k = 3EI/L³, with I = 0.25·0.5³/12.
        Series.Relative([Period(12.5, 3 * 30e6 * 0.25 * 0.125 / 12 / 27)], results.Periods());
        Assert.Equal(Under("", () => Yaml.Run(Wall)).Periods(), results.Periods());
    }

    [Theory]
    [InlineData("it-IT")]
    [InlineData("en-US")]
    public void A_decimal_comma_is_an_error_and_never_25_or_0_or_two_values(string culture)
    {
        string model = Wall.With("b: 0.25", "b: 0,25");

        Diagnostic error = Assert.Single(Under(culture, () => Yaml.Errors(model)));

        Assert.EndsWith(".yaml", error.File);
        Assert.Equal(model.LineOf("0,25"), error.Line);
        Assert.Contains("0.25", error.Fix);
    }

    private static T Under<T>(string culture, Func<T> work)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            Assert.Equal(culture == "it-IT" ? "," : ".", CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator);
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
