using static FemSeismic.Engine.Tests.Frames;

namespace FemSeismic.Engine.Tests;

// Expected values: the closed forms of beam tables.
public class BeamLoadsTests
{
    private const double L = 6, W = 10, P = 30;

    private static Model BuiltIn => Chain(Euler, Node(0, 0, Fixed), Node(L, 0, Fixed));

    private static Model Simple(BeamRigidity rigidity) => Chain(rigidity, Node(0, 0, Pinned), Node(L, 0, FreedomSet.Of(2)));

    private static Vec3 Down => new(0, 0, -W);

    [Fact]
    public void A_uniform_load_sags_a_simple_beam_by_bending_and_by_shear()
    {
        Model model = Simple(Timoshenko);
        Effects effects = model.Solve(new() { Spread = [Uniform(model, 0, Down)] });
        int middle = effects.StationAt(0, L / 2);

        Near.Relative(W * L * L / 8, effects.StationForces(0, middle)[My]);
        Near.Relative(-5 * W * Math.Pow(L, 4) / (384 * EIy) - W * L * L / (8 * GAv), effects.StationDeflection(0, middle).Z);
        Near.Relative(W * L / 2, effects.EndForces(0, 0)[Vz]);
    }

    [Fact]
    public void A_load_towards_minus_y_gives_a_positive_Mz_and_a_shear_that_is_its_slope()
    {
        Model model = BuiltIn with { IsPlane = false };
        Effects effects = model.Solve(new() { Spread = [Uniform(model, 0, new(0, -W, 0))] });

        Near.Relative(W * L * L / 24, effects.StationForces(0, effects.StationAt(0, L / 2))[Mz]);
        Near.Relative(W * L / 2, effects.EndForces(0, 0)[Vy]);
    }

    [Fact]
    public void A_point_load_has_its_fixed_end_moments_and_a_jump_in_shear()
    {
        const double A = 2, B = L - A;
        Effects effects = BuiltIn.Solve(new() { Points = [new(0, A, Force(z: -P))] });
        int before = effects.StationAt(0, A);

        Near.Relative(-P * A * B * B / (L * L), effects.EndForces(0, 0)[My]);
        Near.Relative(-P * A * A * B / (L * L), effects.EndForces(0, 1)[My]);
        Near.Relative(P, effects.StationForces(0, before)[Vz] - effects.StationForces(0, before + 1)[Vz]);
        Near.Relative(-P * Math.Pow(A * B / L, 3) / (3 * EIy), effects.StationDeflection(0, before).Z);
    }

    [Fact]
    public void A_couple_at_midspan_gives_a_quarter_of_itself_at_each_end()
    {
        Effects effects = BuiltIn.Solve(new() { Points = [new(0, L / 2, 40 * Vec6.Axis(My))] });
        Near.Relative(10, effects.Reaction(0)[My]);
        Near.Relative(10, effects.Reaction(1)[My]);
        Near.Relative(-1.5 * 40 / L, effects.Reaction(0)[2]);
    }

    [Fact]
    public void A_triangular_load_gives_a_thirtieth_and_a_twentieth()
    {
        Effects effects = BuiltIn.Solve(new() { Spread = [new(0, 0, L, default, Down)] });
        Near.Relative(-W * L * L / 30, effects.EndForces(0, 0)[My]);
        Near.Relative(-W * L * L / 20, effects.EndForces(0, 1)[My]);
    }

    [Fact]
    public void A_load_on_half_the_span_gives_11_and_5_parts_in_192()
    {
        Effects effects = BuiltIn.Solve(new() { Spread = [new(0, 0, L / 2, Down, Down)] });
        Near.Relative(-11 * W * L * L / 192, effects.EndForces(0, 0)[My]);
        Near.Relative(-5 * W * L * L / 192, effects.EndForces(0, 1)[My]);
    }

    [Fact]
    public void The_peak_moment_of_a_propped_beam_is_among_the_stations()
    {
        Model model = BuiltIn.WithMembers(member => member with { AtEnd = new() { Releases = FreedomSet.Of(My) } });
        var loading = new Loading { Spread = [Uniform(model, 0, Down)] };
        StaticState state = model.Solver().Solve(loading);
        var tenths = StationPlan.For(model, loading);
        var effects = Effects.Of(state, tenths.WithPeaks(Effects.Of(state, tenths)));

        Near.Relative(9 * W * L * L / 128, effects.StationForces(0, effects.StationAt(0, 5 * L / 8))[My]);
    }

    [Fact]
    public void An_imposed_strain_gives_forces_where_it_is_held_and_a_camber_where_it_is_not()
    {
        const double Strain = 2e-4, Curvature = 5e-4;
        var loading = new Loading { Strains = [new(0, new(Strain, Curvature, 0))] };
        Effects held = BuiltIn.Solve(loading), free = Simple(Euler).Solve(loading);

        Near.Relative(-EA * Strain, held.EndForces(0, 0)[N]);
        Near.Relative(EIy * Curvature, held.EndForces(0, 1)[My]);
        Near.Relative(Strain * L, free.Displacement(1)[0]);
        Near.Relative(Curvature * L * L / 8, free.StationDeflection(0, free.StationAt(0, L / 2)).Z);
    }

    [Fact]
    public void A_truss_passes_a_transverse_load_to_its_nodes_as_a_simple_beam()
    {
        Model model = BuiltIn.WithMembers(member => member with { IsTruss = true });
        Effects effects = model.Solve(new() { Points = [new(0, 2, Force(z: -P))] });

        Near.Relative(20, effects.Reaction(0)[2]);
        Assert.Equal(0, effects.Reaction(0)[My]);
        Near.Relative(40, effects.StationForces(0, effects.StationAt(0, 2))[My]);
    }

    [Fact]
    public void A_load_at_the_very_end_goes_to_the_node_once()
    {
        Effects effects = Simple(Euler).Solve(new() { Points = [new(0, 0, Force(z: -P)), new(0, L, Force(z: -2 * P))] }, divisions: 3);
        Near.Relative(P, effects.Reaction(0)[2]);
        Near.Relative(2 * P, effects.Reaction(1)[2]);
    }

    [Fact]
    public void A_load_between_two_pieces_of_a_member_counts_once()
    {
        Effects effects = Simple(Euler).Solve(new() { Points = [new(0, L / 2, Force(z: -P))] }, divisions: 2);
        int before = effects.StationAt(0, L / 2);

        Near.Relative(P, effects.ReactionSum.Z);
        Near.Relative(P / 2, effects.StationForces(0, before)[Vz]);
        Near.Relative(-P / 2, effects.StationForces(0, before + 1)[Vz]);
    }
}
