namespace FemSeismic.Tests.Running.Seismic;

// Two oscillators of 1.0 s and 0.9 s, so ρ = 0.47303 at 5% damping. Their masses are chosen to give round modal forces.
public class CqcPitfallTests
{
    private const double Modulus = 30e6;

    [Fact]
    public void Modal_values_keep_their_signs_until_they_are_combined()
    {
        // One cantilever of 3 m stands on the support and one hangs from it: their moments there are +100 and −80 kN·m.
        double above = MassFor(100 / 3.0, 1.0), below = MassFor(80 / 3.0, 0.9);

        Reaction reaction = Yaml.Run(Plane + Invariant($$"""
              standing: {shape: generic, A: 1, Iy: {{InertiaFor(above, 1.0)}}, material: concrete}
              hanging: {shape: generic, A: 1, Iy: {{InertiaFor(below, 0.9)}}, material: concrete}
            nodes: {support: [0, 0], above: [0, 3], below: [0, -3]}
            supports: {support: fixed}
            members:
              standing: {nodes: [support, above], section: standing}
              hanging: {nodes: [support, below], section: hanging}
            masses:
              above: {ux: {{above}} }
              below: {ux: {{below}} }
            analyses:
              slv: {type: spectrum, q: 1}

            """) + Rock).AlongX().Response.Reactions["support"];

        Assert.Equal(93.98, reaction.My, tolerance: 0.005);
        Assert.Equal(154.82, 3 * reaction.Fx, tolerance: 0.005);
    }

    [Fact]
    public void A_sum_of_reactions_is_formed_in_each_mode_and_not_from_their_peaks()
    {
        // A rigid base, 2 m long, carries two oscillators at its middle. A bar at 45° turns half its inertia force vertical, for
        // vertical reactions of (+50, +50) kN; a mast of 3 m overturns it, for (+30, −30) kN. The bar's own bending mode is left out.
        double slanted = MassFor(200, 1.0), upright = MassFor(20, 0.9);
        double area = slanted * Math.Pow(Math.Tau / 1.0, 2) * Math.Sqrt(8) / Modulus;

        Response response = Yaml.Run(Plane + Invariant($$"""
              bar: {shape: generic, A: {{area}}, Iy: 0.01, material: concrete}
              mast: {shape: generic, A: 1, Iy: {{InertiaFor(upright, 0.9)}}, material: concrete}
            nodes: {left: [-1, 0], middle: [0, 0], right: [1, 0], slanted: [2, 2], upright: [0, 3]}
            supports: {left: pinned, right: uz}
            rigid_bodies:
              base: {nodes: [middle, left, right]}
            members:
              bar: {nodes: [middle, slanted], section: bar}
              mast: {nodes: [middle, upright], section: mast}
            masses:
              slanted: {{slanted}}
              upright: {ux: {{upright}} }
            analyses:
              slv: {type: spectrum, q: 1, modes: 2}

            """) + Rock).AlongX().Response;

        Series.Absolute([69.42, 44.51], response.Reactions.Values.Select(reaction => reaction.Fz), 0.005);
        Near.Relative(100, response.ReactionSum.Z);
    }

    private static double MassFor(double force, double period) => force / (G * Plateau * TC / period);

    private static double InertiaFor(double mass, double period) => mass * Math.Pow(Math.Tau / period, 2) * 27 / (3 * Modulus);
}
