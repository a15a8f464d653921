using CsCheck;
using static FemSeismic.Ntc.ShearMode;

namespace FemSeismic.Ntc.Tests;

// Expected values are the clauses' formulas worked on paper, for a pier 1.5 m long, 0.3 m thick and 3 m high unless a test says otherwise.
public class MasonryPierTests
{
    private static readonly MasonryProperties Brick = new() { Fm = 3, Tau0 = 0.1, Fv0 = 0.2, Fb = 12, E = 1500, G = 500, UnitWeight = 18 };

    private static MasonryPier Pier(MasonryProperties masonry, double height = 3) => new(masonry, 1.5, 0.3, height);

    // fd = 2.6/1.35 and σ0 = 1/3 MPa: Mu = 112.5·(1 − 0.20362). ftd = 1/18 MPa: Vt = 300/18·√7.
    [Fact]
    public void Solid_brick_at_LC1_has_the_strengths_of_the_formulas()
    {
        var pier = Pier(Brick with { Fm = 2.6, Tau0 = 0.05, ConfidenceFactor = 1.35 });

        Near.Relative(736.667, pier.Crushing, 1e-6);
        Near.Relative(89.5928, pier.Moment(150), 1e-6);
        Near.Relative(89.5928 / 5, pier.OutOfPlaneMoment(150), 1e-6);
        Near.Relative(44.09586, pier.Shear(150, 1.5).Force, 1e-6);
    }

    // The Ispra walls (Anthoine, Magonette, Magenes 1995), fixed at both ends under 150 kN: 72 kN by rocking and 83 kN by cracking.
    [Theory]
    [InlineData(2.0, 72, true)]
    [InlineData(1.35, 83, false)]
    public void The_Ispra_walls_fail_as_they_did_in_the_laboratory(double height, double measured, bool rocked)
    {
        var pier = new MasonryPier(Brick with { Fm = 6.2, Tau0 = 0.183 }, 1, 0.25, height);
        double rocking = 2 * pier.Moment(150) / height, cracking = pier.Shear(150, height / 2).Force;

        Assert.Equal(rocked, rocking < cracking);
        Near.Relative(measured, Math.Min(rocking, cracking), 0.12);
    }

    [Theory]
    [InlineData(-10)]
    [InlineData(0)]
    [InlineData(1147.5)]
    [InlineData(5000)]
    public void There_is_no_moment_in_tension_or_past_crushing(double compression) => Assert.Equal(0, Pier(Brick).Moment(compression), 9);

    // With no axial force, Vt = 450·0.15/b.
    [Theory]
    [InlineData(1.0, 67.5)]
    [InlineData(1.8, 56.25)]
    [InlineData(6.0, 45)]
    public void The_shape_factor_stays_between_one_and_one_and_a_half(double height, double shear) =>
        Near.Relative(shear, Pier(Brick, height).Shear(0, height / 2).Force);

    // Joints: 300·(0.2/FC + 0.577/3)/(1 + 0.577 φ). Units with fb = 2: 300·0.2/2.3·√(8/3).
    [Theory]
    [InlineData(12, 1, 1, 74.6354)]
    [InlineData(12, 2, 1, 54.6425)]
    [InlineData(12, 1, 1.2, 68.2942)]
    [InlineData(2, 1, 1, 42.5998)]
    public void Stepped_cracking_is_limited_by_the_units(double fb, double interlock, double confidence, double shear)
    {
        var found = Pier(Brick with { Shear = Stepped, Fb = fb, Interlock = interlock, ConfidenceFactor = confidence }).Shear(150, 1.5);

        Near.Relative(shear, found.Force, 1e-5);
        Assert.Equal(Stepped, found.Mode);
    }

    // [7.8.3] as it is printed, solved for V by bisection.
    [Fact]
    public void Sliding_in_closed_form_solves_the_codes_equation() =>
        Gen.Select(Gen.Double[1, 1000], Gen.Double[0.1, 6], Gen.Double[0.01, 0.4], Gen.Double[2, 30], Gen.Double[1, 1.35])
            .Cases(500).ForEach(sample =>
            {
                var (axial, span, fv0, fb, confidence) = sample;
                double low = 0, high = 1e4;
                for (int i = 0; i < 80; i++)
                {
                    double shear = (low + high) / 2, area = 300 * Math.Clamp(3 * (0.75 - shear * span / axial), 0, 1.5);
                    double strength = Math.Min(fv0 * area + 0.4 * axial, 0.065 * fb / 0.7 * area) / confidence;
                    (low, high) = strength > shear ? (shear, high) : (low, shear);
                }

                var pier = Pier(Brick with { Shear = Sliding, Fv0 = fv0, Fb = fb, ConfidenceFactor = confidence });
                Near.Relative(low, pier.Shear(axial, span).Force);
            });

    [Fact]
    public void The_least_of_several_modes_governs_and_is_named() =>
        Gen.Select(Gen.Double[0, 1100], Gen.Double[0.5, 4]).Cases().ForEach(sample =>
        {
            var (axial, span) = sample;
            var each = new[] { Diagonal, Stepped, Sliding }.Select(mode => Pier(Brick with { Shear = mode }).Shear(axial, span));

            Assert.Equal(each.MinBy(one => one.Force), Pier(Brick with { Shear = Diagonal | Stepped | Sliding }).Shear(axial, span));
        });

    [Theory]
    [InlineData(0)]
    [InlineData(1.5)]
    [InlineData(-1.5)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NaN)]
    public void The_shear_strength_has_no_jump_whatever_the_span(double span)
    {
        foreach (ShearMode mode in Enum.GetValues<ShearMode>())
        {
            var pier = Pier(Brick with { Shear = mode });
            for (int step = -100; step < 30_000; step++)
                Assert.InRange(pier.Shear((step + 1) * 0.01, span).Force - pier.Shear(step * 0.01, span).Force, 0, 0.51);
        }
    }

    // ν = N/1350.
    [Theory]
    [InlineData(CodeEdition.NTC2018, true, -50, 0.01, 0.005)]
    [InlineData(CodeEdition.NTC2018, true, 270, 0.01, 0.005)]
    [InlineData(CodeEdition.NTC2018, true, 540, 0.0075, 0.005)]
    [InlineData(CodeEdition.NTC2018, false, 540, 0.0075, 0.005)]
    [InlineData(CodeEdition.NTC2018, false, 9000, 0.001875, 0.005)]
    [InlineData(CodeEdition.NTC2008, true, 540, 0.006, 0.004)]
    [InlineData(CodeEdition.NTC2008, false, 540, 0.008, 0.004)]
    public void Drift_limits_follow_the_edition(CodeEdition edition, bool existing, double axial, double flexure, double shear)
    {
        var pier = Pier(Brick with { Edition = edition, IsExisting = existing });

        Near.Relative(flexure, pier.FlexuralDrift(axial));
        Assert.Equal(shear, pier.ShearDrift);
    }

    [Fact]
    public void A_given_flexural_drift_ignores_the_axial_force() =>
        Assert.Equal(0.01, Pier(Brick with { FlexuralDrift = 0.01 }).FlexuralDrift(900));

    [Theory]
    [InlineData(1147, true)]
    [InlineData(1148, false)]
    [InlineData(double.NaN, false)]
    public void Compression_is_checked_against_crushing(double axial, bool satisfied) =>
        Assert.Equal(satisfied, Pier(Brick).CheckCompression(axial).Satisfied);

    // V = (135 + 60)/(1 + 1.8) = 69.643 kN, so l' = 3·(0.75 − 0.69643), and 0.2·300·l' + 60 gives V back.
    [Fact]
    public void The_working_lets_a_reader_redo_the_sliding_strength()
    {
        var pier = Pier(Brick with { Shear = Diagonal | Stepped | Sliding, Fb = 100 });
        var steps = pier.Working(150, 1.5).ToDictionary(step => step.Symbol, step => step.Value);

        Near.Relative(69.64286, steps["Vt,sliding"], 1e-6);
        Near.Relative(0.1607143, steps["l'"], 1e-6);
        Near.Relative(74.6354, steps["Vt,stepped"], 1e-5);
    }

    [Fact]
    public void A_mode_without_its_strength_is_refused()
    {
        Assert.Throws<ClauseRangeException>(() => Pier(Brick with { Tau0 = null }));
        Assert.Throws<ClauseRangeException>(() => Pier(Brick with { Fv0 = null, Shear = Sliding }));
        Assert.Throws<ClauseRangeException>(() => Pier(Brick with { Fv0 = null, Shear = Stepped }));
        Assert.Throws<ClauseRangeException>(() => Pier(Brick with { Shear = 0 }));
    }

    [Fact]
    public void The_strength_methods_allocate_nothing()
    {
        var pier = Pier(Brick with { Shear = Diagonal | Stepped | Sliding });
        var spandrel = new MasonrySpandrel(Brick, 1, 1, 0.3, Lintel.Timber, 20);
        double All() =>
            pier.Moment(150) + pier.Shear(150, 1.5).Force + pier.FlexuralDrift(150) + spandrel.Moment(0.2) + spandrel.Shear(0.2).Force;
        All();

        long before = GC.GetAllocatedBytesForCurrentThread();
        All();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }
}
