namespace FemSeismic.Tests.Running.Seismic;

// Expected values: the weights from the volumes and areas, then NTC §7.3.3.2, §7.3.1 and §7.2.6 by hand.
public class BuildingTests
{
    private const double Walls = 18 * 3 * (2 * 10 * 0.4 + 6 * 0.6 + 6 * 0.4), Deck = 60 * (4 + 0.3 * 2);
    private const double Lower = Walls + Deck, Upper = Walls / 2 + Deck;

    [Theory]
    [InlineData("rigid")]
    [InlineData("flexible, shear_stiffness: 2000")]
    [InlineData("none")]
    public void Weights_forces_and_theta_follow_the_description_whatever_the_floors(string floor)
    {
        ProjectResults results = Yaml.Run(House(floor));

        const double Shear = Plateau * (Lower + Upper), Top = Shear * 2 * Upper / (Lower + 2 * Upper);
        Near.Relative(2 * (Walls + Deck), results.SeismicWeight);
        Near.Relative(1.3 * 2 * (Walls + 60 * 4) + 1.5 * 2 * 60 * 2,
            results.Of<CombinationsResult>().Max.Reactions.Values.Sum(at => at.Fz));
        foreach (DirectionResult along in results.Of<SeismicResult>("slv").Directions.Values)
        {
            Series.Relative([Shear, Top], along.Storeys.Select(storey => storey.Shear));
            Series.Relative([(Lower + Upper) * along.Storeys[0].Drift / (3 * Shear), Upper * along.Storeys[1].Drift / (3 * Top)],
                along.Storeys.Select(storey => storey.Theta));
        }
        Series.Relative([0.05 * 6, 0.05 * 10], results.Of<SeismicResult>("slv").Directions.Values.Select(along => along.Eccentricity));
    }

    // Walls that differ only in thickness, and are not toothed to the others, are stiff in proportion to it.
    [Fact]
    public void The_centre_of_stiffness_lies_towards_the_thicker_wall() => Assert.All(Yaml.Run(House("rigid")).Storeys,
        storey => Series.Relative([10 * 0.4 / (0.6 + 0.4), 3],
            [storey.CentreOfStiffness!.Value.X, storey.CentreOfStiffness.Value.Y], 1e-6));

    [Fact]
    public void The_drift_limit_of_a_building_with_piers_is_that_of_masonry() =>
        Near.Relative(0.002 * 3, Yaml.Run(House("rigid")).CheckOf("storey 1, X", "interstorey").Capacity.Value);

    private static string House(string floor) => Rock + $$$"""
        format: 1
        materials: {m: {type: masonry, kind: solid_brick, knowledge: LC2}}
        storeys:
          - {height: 3, floor: {type: {{{floor}}}, G1: 4, Q: 2, category: A, span: Y}}
          - {height: 3, floor: {type: {{{floor}}}, G1: 4, Q: 2, category: A, span: Y}}
        walls:
          south: {from: [0, 0], to: [10, 0], thickness: 0.4, material: m}
          north: {from: [0, 6], to: [10, 6], thickness: 0.4, material: m}
          west: {from: [0, 0], to: [0, 6], thickness: 0.6, material: m, coupled: false}
          east: {from: [10, 0], to: [10, 6], thickness: 0.4, material: m, coupled: false}
        analyses:
          uls: {type: combinations}
          slv: {type: lateral_force, q: 1, period: 0.3}
          sld: {type: spectrum, limit_state: SLD}
        """;
}
