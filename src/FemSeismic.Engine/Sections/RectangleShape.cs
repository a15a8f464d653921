namespace FemSeismic.Engine.Sections;

internal sealed record RectangleShape(double B, double H) : SectionShape
{
    public override double MaxThickness => Math.Min(B, H);

    public override string? Fault() => SizeFault(B, H);

    public override SectionOutline Boundary() => new([Ring.Rectangle(B, H, radius: 0)]);

    public override SectionProperties Properties()
    {
        ThrowIfFaulty();
        double area = B * H;
        return new()
        {
            Area = area,
            Iy = area * H * H / 12,
            Iz = area * B * B / 12,
            J = TorsionConstant(Math.Max(B, H), Math.Min(B, H)),
            ShearAreaY = 5 * area / 6,
            ShearAreaZ = 5 * area / 6,
            ElasticModulusY = area * H / 6,
            ElasticModulusZ = area * B / 6,
            PlasticModulusY = area * H / 4,
            PlasticModulusZ = area * B / 4,
        };
    }

    // Saint-Venant's series Σ tanh(nπa/2b)/n⁵ over odd n, summed as Σ 1/n⁵ less a remainder that decays exponentially.
    private static double TorsionConstant(double longSide, double shortSide)
    {
        const double OddFifthPowers = 1.0045237627951396; // 31·ζ(5)/32
        double series = OddFifthPowers;
        for (int n = 1; n <= 9; n += 2) series -= (1 - Math.Tanh(n * Math.PI * longSide / (2 * shortSide))) / Math.Pow(n, 5);
        return longSide * Math.Pow(shortSide, 3) / 3 * (1 - 192 / Math.Pow(Math.PI, 5) * shortSide / longSide * series);
    }
}
