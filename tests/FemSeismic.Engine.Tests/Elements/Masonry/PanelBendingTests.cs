using CsCheck;

namespace FemSeismic.Engine.Tests;

public class PanelBendingTests
{
    private const double L = 2, EI = 1e5, GAv = 2e5, Mu = 60;

    // The sum and the difference of the end rotations, and the shear strength, on both sides of the 60 kN that the hinges allow.
    private static readonly List<(double Sum, double Difference, double Shear)> States =
        Gen.Select(Gen.Double[-4e-3, 4e-3], Gen.Double[-4e-3, 4e-3], Gen.Double[5, 90])
            .Where((sum, difference, _) => sum * difference != 0).Cases(400);

    // Timoshenko: with both ends held, a sway δ gives V = δ/(L³/12EI + L/GAv).
    [Fact]
    public void Within_its_strengths_it_is_a_Timoshenko_beam()
    {
        PanelBending panel = Panel(shear: 50);
        Moments(panel, 2 * 1e-4 / L, 0);
        Near.Relative(1e-4 / (L * L * L / (12 * EI) + L / GAv), panel.Shear);
        Near.Relative(1e-4 / L, panel.Drift);
    }

    // Simo and Hughes (1998), §3.2: the return is the admissible point that is nearest the trial one in complementary energy.
    [Fact]
    public void The_return_is_the_nearest_admissible_point()
    {
        foreach (var (sum, difference, shear) in States)
        {
            var (trialMean, trialHalf) = Moments(new(L, EI, GAv), sum, difference);
            double Distance(double s, double a) =>
                Math.Pow(s - trialMean, 2) * sum / trialMean + Math.Pow(a - trialHalf, 2) * difference / trialHalf;
            var (mean, half) = Moments(Panel(shear), sum, difference);

            double cap = Math.Min(Mu, shear * L / 2);
            Assert.True(Math.Abs(mean) + Math.Abs(half) <= Mu + 1e-9 && Math.Abs(mean) <= cap + 1e-9);
            foreach (double s in Enumerable.Range(-50, 101).Select(i => cap * i / 50))
                Assert.True(Distance(mean, half) <= Distance(s, Math.Clamp(trialHalf, Math.Abs(s) - Mu, Mu - Math.Abs(s))) + 1e-12);
        }
    }

    [Fact]
    public void The_tangent_is_the_finite_difference_of_the_moments()
    {
        const double Step = 1e-10;
        HashSet<int> regimes = [];
        foreach (var (sum, difference, shear) in States)
        {
            PanelBending panel = Panel(shear);
            var (bySum, byDifference) = (Moments(panel, sum + Step, difference), Moments(panel, sum, difference + Step));
            var (mean, half) = Moments(panel, sum, difference);
            var tangent = panel.Tangent(0);
            regimes.Add(panel.Regime);
            Assert.Equal(tangent.Sum, (bySum.Mean - mean) / Step, tolerance: 0.1);
            Assert.Equal(tangent.Coupling, (bySum.Half - half) / Step, tolerance: 0.1);
            Assert.Equal(tangent.Coupling, (byDifference.Mean - mean) / Step, tolerance: 0.1);
            Assert.Equal(tangent.Difference, (byDifference.Half - half) / Step, tolerance: 0.1);
        }
        Assert.Equal(5, regimes.Count);
    }

    // Circolare 2019 [C8.7.1.13]: a cantilever's contraflexure is at its tip, so its chord rotation is δ/L however the tip turns.
    [Fact]
    public void A_cantilevers_drift_is_its_tips_sway_over_its_height()
    {
        const double Moment = 40, Sway = Moment * L * L / (3 * EI) + Moment / GAv, TipRotation = Moment * L / (2 * EI);
        PanelBending panel = Panel(shear: 50);
        var (mean, half) = Moments(panel, 2 * Sway / L - TipRotation, TipRotation);
        Assert.Equal((Moment, 0), (Math.Round(mean + half, 9), Math.Abs(Math.Round(mean - half, 9))));
        Near.Relative(Sway / L, panel.Drift, 1e-6);
    }

    [Fact]
    public void It_unloads_elastically_and_keeps_what_has_slipped()
    {
        PanelBending panel = Panel(shear: 30);
        const double Flexibility = L * L / (12 * EI) + 1 / GAv;
        Moments(panel, 2 * 4e-3, 0);
        panel.Commit();
        Moments(panel, 2 * (4e-3 - 10 * Flexibility), 0);

        Near.Relative(20, panel.Shear);
        Near.Relative(4e-3 - 30 * Flexibility, panel.Slip);
        Assert.Equal(0, panel.Hinging);
    }

    private static PanelBending Panel(double shear) => new(L, EI, GAv) { MomentStrength = Mu, ShearStrength = shear };

    private static (double Mean, double Half) Moments(PanelBending panel, double sum, double difference)
    {
        Span<double> values = [sum, difference];
        panel.Evaluate(values, regularity: 0);
        return (values[0], values[1]);
    }
}
