namespace FemSeismic.Ntc.Tests;

public class SteelGradeTests
{
    // NTC 2018 Tab. 4.2.I and 4.2.II.
    [Theory]
    [InlineData("S235 Fe360", 235, 360, 215, 360)]
    [InlineData("S275 Fe430 S275H", 275, 430, 255, 410)]
    [InlineData("S355 fe510", 355, 510, 335, 470)]
    [InlineData("S450", 440, 550, 420, 550)]
    [InlineData("S275N S275NL", 275, 390, 255, 370)]
    [InlineData("S355N S355NL", 355, 490, 335, 470)]
    [InlineData("S420N S420NL", 420, 520, 390, 520)]
    [InlineData("S460N S460NL", 460, 540, 430, 540)]
    [InlineData("S275M S275ML", 275, 370, 255, 360)]
    [InlineData("S355M S355ML", 355, 470, 335, 450)]
    [InlineData("S420 S420M S420ML", 420, 520, 390, 500)]
    [InlineData("S460 S460M S460ML", 460, 540, 430, 530)]
    [InlineData("S235W S235H", 235, 360, 215, 340)]
    [InlineData("S355W S355H", 355, 510, 335, 490)]
    public void Strength_falls_above_40_mm(string names, double fy, double fu, double thickFy, double thickFu) =>
        Assert.All(names.Split(' ').Select(name => SteelGrade.Find(name)!), grade =>
        {
            Assert.Equal((fy, fu), (grade.YieldStrength(0.04), grade.TensileStrength(0.04)));
            Assert.Equal((thickFy, thickFu), (grade.YieldStrength(0.041), grade.TensileStrength(0.08)));
            Assert.Equal(fy == 460, grade.IsS460);
            Assert.Throws<ClauseRangeException>(() => grade.YieldStrength(0.081));
        });

    [Fact]
    public void Reinforcing_steel_and_unknown_names()
    {
        Assert.Equal((450, 540), SteelGrade.Find("B 450 C")!.Thin);
        Assert.Null(SteelGrade.Find("S240"));
    }
}
