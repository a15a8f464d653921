using FemSeismic.IO.Units;

namespace FemSeismic.IO.Tests.Units;

public class MeasuresTests
{
    // From the definitions of the SI prefixes, with g = 9.81 m/s².
    [Theory]
    [InlineData("Length", "cm", 0.01)]
    [InlineData("Length", "MM", 0.001)]
    [InlineData("Area", "cm2", 1e-4)]
    [InlineData("Area", "cm²", 1e-4)]
    [InlineData("Area", "cm^2", 1e-4)]
    [InlineData("Area", "mmq", 1e-6)]
    [InlineData("SectionModulus", "cm³", 1e-6)]
    [InlineData("Inertia", "cm⁴", 1e-8)]
    [InlineData("Force", "daN", 0.01)]
    [InlineData("Force", "KN", 1)]
    [InlineData("Force", "MN", 1000)]
    [InlineData("Force", "kgf", 0.00981)]
    [InlineData("Force", "kNm/rad/m", 1)]
    [InlineData("Moment", "kN m", 1)]
    [InlineData("Moment", "kN·m", 1)]
    [InlineData("Moment", "Nmm", 1e-6)]
    [InlineData("Moment", "daN*cm", 1e-4)]
    [InlineData("Moment", "kgfm", 0.00981)]
    [InlineData("Moment", "kNm/rad", 1)]
    [InlineData("Moment", "kNm/mrad", 1000)]
    [InlineData("Moment", "kNm/deg", 180 / Math.PI)]
    [InlineData("LineLoad", "N/mm", 1)]
    [InlineData("LineLoad", "kg/m", 0.00981)]
    [InlineData("AreaLoad", "kg/m2", 0.00981)]
    [InlineData("AreaLoad", "kN/m/m", 1)]
    [InlineData("UnitWeight", "daN/cm3", 1e4)]
    [InlineData("UnitWeight", "t/m3", 9.81)]
    [InlineData("Stress", "daN/cm2", 0.1)]
    [InlineData("Stress", "kg/cmq", 0.0981)]
    [InlineData("Stress", "N/mm2", 1)]
    [InlineData("Stress", "GPa", 1000)]
    [InlineData("Stress", "Mpa", 1)]
    [InlineData("Mass", "kg", 0.001)]
    [InlineData("Mass", "N s2/mm", 1)]
    [InlineData("RotaryMass", "kgm2", 0.001)]
    [InlineData("Time", "ms", 0.001)]
    [InlineData("Years", "anni", 1)]
    [InlineData("Angle", "rad", 180 / Math.PI)]
    [InlineData("Rotation", "°", Math.PI / 180)]
    [InlineData("Rotation", "mrad", 0.001)]
    [InlineData("Acceleration", "m/s2", 1 / 9.81)]
    [InlineData("Velocity", "km/s", 1000)]
    [InlineData("Temperature", "K", 1)]
    [InlineData("Ratio", "%", 0.01)]
    public void A_unit_converts_to_the_projects(string measure, string symbol, double expected) =>
        Near.Relative(expected, Enum.Parse<Measure>(measure).Convert(1, Unit.Parse(symbol)!.Value)!.Value, 1e-14);

    [Fact]
    public void Every_unit_that_a_message_offers_is_accepted() => Assert.All(Enum.GetValues<Measure>(), measure =>
        Assert.All(measure.Describe().Units, symbol => Assert.NotNull(measure.Convert(1, Unit.Parse(symbol)!.Value))));

    [Theory]
    [InlineData("mN")]
    [InlineData("mPa")]
    [InlineData("kN/")]
    [InlineData("2")]
    [InlineData("cm5")]
    public void A_doubtful_symbol_is_unknown(string symbol) => Assert.Null(Unit.Parse(symbol));

    // A weight of 98.1 kN is 10 t, and on 1000 kN/m its period is 2π·√(10/1000) = 0.62832 s.
    [Theory]
    [InlineData("10", "1000")]
    [InlineData("10000 kg", "1000 N/mm")]
    [InlineData("10 N s2/mm", "1e6 N/m")]
    public void An_oscillator_is_the_same_in_any_units(string mass, string stiffness)
    {
        Project project = ModelText.Read($"masses: {{1: {mass}}}\nsprings: {{1: {{ux: {stiffness}}}}}");

        Near.Relative(0.62832, 2 * Math.PI * Math.Sqrt(project.Masses["1"].Ux / project.Springs["1"].Ux), 1e-5);
    }

    [Theory]
    [InlineData("{2: 10}", "{2: 98.1 kN}", 14, "divide kN by g")]
    [InlineData("{2: 10}", "{2: {ux: 98100 N}}", 14, "as a load")]
    [InlineData("fz: -5", "fz: -500 kg", 15, "kgf")]
    [InlineData("b: 0.25", "b: 25 kN", 5, "'kN' measures a force, but this is a length")]
    [InlineData("b: 0.25", "b: 25 cm/s2/s", 5, "does not measure a length")]
    [InlineData("b: 0.25", "b: 25 furlongs", 5, "not a known unit")]
    [InlineData("[0, 0, 3]", "[0, 0, 3 s]", 8, "nodes.2.2")]
    [InlineData("E: 30000", "E: 30000, nu: 20%", 3, "takes no unit")]
    public void A_wrong_unit_is_an_error(string old, string slip, int line, string words) =>
        ModelText.AssertOnly(ModelText.Errors(ModelText.PortalWith(old, slip)), line, words);
}
