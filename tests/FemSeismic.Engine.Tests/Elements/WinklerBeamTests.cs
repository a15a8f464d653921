using static FemSeismic.Engine.Tests.Frames;

namespace FemSeismic.Engine.Tests;

// Expected values: Hetényi, Beams on Elastic Foundation (1946), with β = (k/4EI)^¼.
public class WinklerBeamTests
{
    private const double K = 20_000, P = 100;
    private static readonly double Beta = Math.Pow(K / (4 * EIy), 0.25);

    private static Model OnBed(double length) => Chain(Euler with { Bed = Force(z: K) }, Node(0, 0, FreedomSet.Of(0)), Node(length, 0));

    [Fact]
    public void A_very_long_member_behaves_as_the_infinite_beam()
    {
        Effects effects = OnBed(300).Solve(new() { Points = [new(0, 150, Force(z: -P))] });
        int under = effects.StationAt(0, 150);

        Near.Relative(-P * Beta / (2 * K), effects.StationDeflection(0, under).Z);
        Near.Relative(P / (4 * Beta), effects.StationForces(0, under)[My]);
        Near.Relative(P, effects.ReactionSum.Z);
    }

    [Fact]
    public void A_short_beam_loaded_at_its_middle()
    {
        double x = Beta * 4;
        Effects effects = OnBed(4).Solve(new() { Points = [new(0, 2, Force(z: -P))] });
        int under = effects.StationAt(0, 2);

        Near.Relative(-P * Beta / (2 * K) * (Math.Cosh(x) + Math.Cos(x) + 2) / (Math.Sinh(x) + Math.Sin(x)),
            effects.StationDeflection(0, under).Z);
        Near.Relative(P / (4 * Beta) * (Math.Cosh(x) - Math.Cos(x)) / (Math.Sinh(x) + Math.Sin(x)), effects.StationForces(0, under)[My]);
    }

    [Fact]
    public void A_uniform_load_sinks_the_beam_and_its_rigid_ends_without_bending_it()
    {
        Model model = OnBed(9)
            .WithMembers(member => member with { AtStart = new() { RigidLength = 1 }, AtEnd = new() { RigidLength = 0.4 } });
        Effects effects = model.Solve(new() { Spread = [Uniform(model, 0, new(0, 0, -50))] });

        Near.Relative(-50 / K, effects.Displacement(0)[2]);
        Near.Relative(-50 / K, effects.Displacement(1)[2]);
        Assert.Equal(0, effects.EndForces(0, 0)[My], 1e-8);
        Near.Relative(50 * 9, effects.ReactionSum.Z);
    }

    // Closed form for a long bar on distributed springs: the end stiffness is √(k·EA), or √(k·GJ) in twist.
    [Fact]
    public void The_bed_resists_sliding_and_twist()
    {
        Model model = Chain(Euler with { Bed = new(new(5e5, K, K), new(4e3, 0, 0)) }, Node(0, 0), Node(90, 0)) with { IsPlane = false };
        Vec6 end = model.Solve(new() { Nodal = [(0, new(new(P, 0, 0), new(P, 0, 0)))] }).Displacement(0);

        Near.Relative(P / Math.Sqrt(5e5 * EA), end[0]);
        Near.Relative(P / Math.Sqrt(4e3 * GJ), end[3]);
    }
}
