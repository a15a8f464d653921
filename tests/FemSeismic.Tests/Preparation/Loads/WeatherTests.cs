namespace FemSeismic.Tests.Preparation.Loads;

// Expected values: NTC 2018 §3.4 and §3.3 by hand.
public class WeatherTests
{
    private const string Shed = Plane + """
        site: {altitude: 350, snow: {zone: III}, wind: {zone: 4, exposure: III}}
        nodes: {base: [0, 0], eaves: [0, 8], ridge: [4, 8]}
        supports: {base: fixed}
        members:
          wall: {nodes: [base, eaves], section: R}
          roof: {nodes: [eaves, ridge], section: R}
        load_cases:
          snow: {kind: snow, snow: [{member: roof, width: 5}]}
          wind: {kind: wind, wind: [{member: wall, width: 5, cp: 0.8, along: [2, 0]}]}
        analyses:
          snow: {type: static, loads: {snow: 1}}
          wind: {type: static, loads: {wind: 1}}
        """;

    [Theory]
    [InlineData("ridge: [4, 8]", "ridge: [4, 8]", 0.8)]
    [InlineData("ridge: [4, 8]", "ridge: [4, 12]", 0.8 * (60 - 45) / 30)]
    [InlineData("roof, width: 5", "roof, width: 5, pitch: 50", 0.8 * (60 - 50) / 30)]
    [InlineData("roof, width: 5", "roof, width: 5, mu: 1.6", 1.6)]
    [InlineData("zone: III}", "zone: III, exposure: sheltered}", 0.8 * 1.1)]
    public void Snow_lies_on_the_plan_of_the_roof(string passage, string change, double factor)
    {
        Reaction reaction = Yaml.Run(Shed.With(passage, change)).Static("snow").Reactions["base"];

        double load = factor * 0.51 * (1 + Math.Pow(350 / 481.0, 2)) * 5 * 4;
        Series.Absolute([0, load, -2 * load], [reaction.Fx, reaction.Fz, reaction.My], 1e-9);
    }

    [Theory]
    [InlineData(20, 28)]
    [InlineData(-3, 8)]
    public void The_wind_is_taken_at_the_highest_node_or_at_the_height_of_the_model_if_that_is_more(int foot, int height)
    {
        ProjectResults results = Yaml.Run(Shed.With("[0, 0], eaves: [0, 8], ridge: [4, 8]",
            $"[0, {foot}], eaves: [0, {foot + 8}], ridge: [4, {foot + 8}]"));

        double log = Math.Log(height / 0.1);
        Near.Relative(-0.5 * 1.25e-3 * 28 * 28 * 0.04 * log * (7 + log) * 0.8 * 5 * 8, results.Static("wind").Reactions["base"].Fx);
    }

    // Zone 4 below 500 m has vb = 28 m/s; category III has kr = 0.20, z0 = 0.10 m and zmin = 5 m.
    [Theory]
    [InlineData("cp: 0.8", 0.8, 8)]
    [InlineData("cp: -0.4", -0.4, 8)]
    [InlineData("cp: 0.8, height: 20", 0.8, 20)]
    [InlineData("cp: 0.8, height: 2", 0.8, 5)]
    public void Wind_pushes_along_its_vector_with_the_pressure_of_its_height(string load, double cp, double z)
    {
        Reaction reaction = Yaml.Run(Shed.With("cp: 0.8", load)).Static("wind").Reactions["base"];

        double exposure = 0.2 * 0.2 * Math.Log(z / 0.1) * (7 + Math.Log(z / 0.1));
        double force = 0.5 * 1.25e-3 * 28 * 28 * exposure * cp * 5 * 8;
        Series.Absolute([-force, 0, -4 * force], [reaction.Fx, reaction.Fz, reaction.My], 1e-9);
    }
}
