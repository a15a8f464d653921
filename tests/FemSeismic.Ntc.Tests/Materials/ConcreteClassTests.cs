namespace FemSeismic.Ntc.Tests;

public class ConcreteClassTests
{
    // §11.2.10 by hand: Ecm = 22000·(fcm/10)^0.3.
    [Theory]
    [InlineData("C8/10", 16, 25331)]
    [InlineData("c25/30", 33, 31476)]
    [InlineData("C 28/35", 36, 32308)]
    [InlineData("C32/40", 40, 33346)]
    [InlineData("C90/105", 98, 43631)]
    public void Mean_strength_and_modulus(string name, double fcm, double ecm)
    {
        var concrete = ConcreteClass.Find(name)!;
        Assert.Equal(fcm, concrete.Fcm);
        Assert.Equal(ecm, concrete.Ecm, 1.0);
    }

    [Fact]
    public void An_unknown_class_is_not_found() => Assert.Null(ConcreteClass.Find("C25/35"));
}
