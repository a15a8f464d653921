using CsCheck;
using FemSeismic.Engine.Sections;

namespace FemSeismic.Engine.Tests.Sections;

/// <summary>The closed forms for steel products, against boundary elements over random proportions.</summary>
public class PolygonalShapeTests
{
    [Fact]
    public void Rolled_I_sections() => Agree(0.065, 0.08,
        Gen.Select(Gen.Double[5, 25], Gen.Double[0.9, 3.5], Gen.Double[0.5, 0.75], Gen.Double[0.5, 2],
            SectionShape (b, aspect, web, root) => new IShape(b, b * aspect, web, 1, root)));

    [Fact]
    public void Rolled_channels() => Agree(0.025, 0.05,
        Gen.Select(Gen.Double[5.4, 6.6], Gen.Double[1.3, 3.8], Gen.Double[0.6, 0.9], Gen.Double[0.05, 0.08],
            SectionShape (b, aspect, web, slope) => new ChannelShape(b, b * aspect, web, 1, 1, 0.5, slope)));

    [Fact]
    public void Rolled_angles() => Agree(0.04, 0.06,
        Gen.Select(Gen.Double[5, 25], Gen.Double[5, 25], Gen.Double[0.5, 2.3],
            SectionShape (b, h, root) => new AngleShape(b, h, 1, 1, root, Math.Min(root / 2, 1))));

    [Fact]
    public void Hollow_sections() => Agree(0.04, 0.07,
        Gen.Select(Gen.Double[8, 40], Gen.Double[1, 3], Gen.Int[0, 3],
            SectionShape (b, aspect, corner) => new BoxShape(b, b * aspect, 1, 1, 1.5 + corner / 2.0, Math.Max(1, 0.5 + corner / 2.0))));

    private static void Agree(double torsionTolerance, double shearTolerance, Gen<SectionShape> shapes)
    {
        var random = new PCG(stream: 1, seed: 1);
        var sound = shapes.Where(shape => shape.Fault() is null);
        Assert.All(Enumerable.Range(0, 15).Select(_ => sound.Generate(random, null, out var _)), shape =>
        {
            var section = shape.Properties();
            var solved = SaintVenantProblem.Solve(shape.Boundary(), section);
            Near.Relative(solved.J, section.J, torsionTolerance);
            Near.Relative(solved.ShearAreaY, section.ShearAreaY, shearTolerance);
            Near.Relative(solved.ShearAreaZ, section.ShearAreaZ, shearTolerance);
        });
    }
}
