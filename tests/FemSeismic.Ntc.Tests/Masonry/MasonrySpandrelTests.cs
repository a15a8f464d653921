using CsCheck;

namespace FemSeismic.Ntc.Tests;

// Expected values are the clauses' formulas worked on paper, for a spandrel 1 m deep and 0.3 m thick over 1.2 m, with fh = 1.5 MPa.
public class MasonrySpandrelTests
{
    private const double RingBeam = double.PositiveInfinity;

    private static readonly MasonryProperties Brick = new() { Fm = 3, Tau0 = 0.1, Fv0 = 0.2, Fb = 40, E = 1500, G = 500, UnitWeight = 18 };

    private static MasonrySpandrel Spandrel(MasonryProperties masonry, Lintel lintel = Lintel.Timber, double tie = 0) =>
        new(masonry, 1.2, 1, 0.3, lintel, tie);

    // [7.8.5]: Hp/2·(1 − Hp/382.5), with Hp at most 180 kN.
    [Theory]
    [InlineData(50, 21.73203)]
    [InlineData(500, 47.64706)]
    [InlineData(RingBeam, 47.64706)]
    public void A_tie_holds_a_strut(double tie, double moment) =>
        Near.Relative(moment, Spandrel(Brick with { Fv0 = null }, tie: tie).Moment(0.3), 1e-6);

    // A section of thin layers, each at its strength, with the neutral axis where the axial force vanishes.
    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.4, 1)]
    [InlineData(0.4, 2)]
    public void Sliding_joints_give_the_plastic_moment_of_the_section(double pierStress, double interlock)
    {
        const int Layers = 100_000;
        double tension = 0.2 + 0.577 * pierStress / 2 / interlock, moment = 0, axial = tension * Layers;
        for (int i = 0; i < Layers; i++)
        {
            bool isCompressed = axial > 0;
            if (isCompressed) axial -= tension + 1.275;
            moment += 300 * (isCompressed ? -1.275 : tension) * ((i + 0.5) / Layers - 0.5) / Layers;
        }

        Near.Relative(moment, Spandrel(Brick with { Interlock = interlock }).Moment(pierStress), 1e-4);
    }

    // fbt/2 = 0.2 MPa on a section modulus of 0.05 m³.
    [Fact]
    public void Weak_units_give_the_elastic_moment() => Near.Relative(10, Spandrel(Brick with { Fb = 4 }).Moment(0.4));

    [Fact]
    public void With_no_tie_it_needs_a_lintel_and_fv0_to_couple_the_piers()
    {
        Assert.Equal(0, Spandrel(Brick, Lintel.None).Moment(0.3));
        Assert.Equal(0, Spandrel(Brick with { Fv0 = null }).Moment(0.3));
    }

    // Cracking: 300·0.15/1.2 = 37.5 kN, or 37.5·√(1 + 15/45) under a 15 kN thrust. [7.8.4]: 300·0.2 = 60 kN.
    [Theory]
    [InlineData(Lintel.Timber, 0, 37.5, ShearMode.Diagonal)]
    [InlineData(Lintel.Timber, 15, 43.30127, ShearMode.Diagonal)]
    [InlineData(Lintel.Timber, 150, 60, ShearMode.Sliding)]
    [InlineData(Lintel.Arch, 150, 37.5, ShearMode.Diagonal)]
    [InlineData(Lintel.None, RingBeam, 60, ShearMode.Sliding)]
    public void Shear_is_by_cracking_unless_a_tie_and_a_beam_raise_it(Lintel lintel, double tie, double shear, ShearMode mode)
    {
        var found = Spandrel(Brick, lintel, tie).Shear(0.3);

        Near.Relative(shear, found.Force, 1e-6);
        Assert.Equal(mode, found.Mode);
    }

    // [7.8.4]; without a ring beam, 300/1.2·0.2/1.577.
    [Theory]
    [InlineData(RingBeam, 60)]
    [InlineData(0, 31.70577)]
    public void New_masonry_needs_no_tau0(double tie, double shear) => Near.Relative(shear,
        Spandrel(Brick with { IsExisting = false, Tau0 = null, Shear = ShearMode.Sliding }, tie: tie).Shear(0.3).Force, 1e-6);

    [Fact]
    public void Neither_a_tie_nor_more_compression_weakens_a_spandrel() =>
        Gen.Select(Gen.Double[0, 300], Gen.Double[-0.2, 1], Gen.Double[0, 0.4], Gen.Double[2, 30], Gen.Enum<Lintel>())
            .Cases(300).ForEach(sample =>
            {
                var (tie, stress, fv0, fb, lintel) = sample;
                MasonryProperties masonry = Brick with { Fv0 = fv0, Fb = fb };
                MasonrySpandrel tied = Spandrel(masonry, lintel, tie), free = Spandrel(masonry, lintel);

                Assert.True(tied.Moment(stress) >= free.Moment(stress) && tied.Shear(stress).Force >= free.Shear(stress).Force);
                Assert.InRange(free.Moment(stress + 0.01) - free.Moment(stress), 0, 0.5);
            });

    [Theory]
    [InlineData(Lintel.Rc, 0, 0.6, 0.015, 0.015)]
    [InlineData(Lintel.Steel, 0, 0.6, 0.015, 0.015)]
    [InlineData(Lintel.Timber, 0, 0.4, 0.015, 0.015)]
    [InlineData(Lintel.Timber, RingBeam, 0.4, 0.015, 0.02)]
    [InlineData(Lintel.Arch, 0, 0.1, 0.015, 0.015)]
    [InlineData(Lintel.None, 0, 0, 0.005, 0.015)]
    public void The_lintel_keeps_a_share_of_the_cracking_strength(Lintel lintel, double tie, double share, double lostAt, double flexure)
    {
        var spandrel = Spandrel(Brick, lintel, tie);

        Near.Relative(share * 37.5, spandrel.ShearResidual * spandrel.Shear(0).Force);
        Assert.Equal((0.005, lostAt, flexure), (spandrel.ShearDrift, spandrel.ResidualDrift, spandrel.FlexuralDrift));
    }

    [Theory]
    [InlineData(CodeEdition.NTC2018, false, 0.005, 0.01)]
    [InlineData(CodeEdition.NTC2008, true, 0.004, 0.006)]
    [InlineData(CodeEdition.NTC2008, false, 0.004, 0.008)]
    public void Other_spandrels_have_the_limits_of_piers(CodeEdition edition, bool existing, double shear, double flexure)
    {
        var spandrel = Spandrel(Brick with { Edition = edition, IsExisting = existing }, Lintel.Rc, RingBeam);

        Assert.Equal((shear, 0, shear, flexure),
            (spandrel.ShearDrift, spandrel.ShearResidual, spandrel.ResidualDrift, spandrel.FlexuralDrift));
    }
}
