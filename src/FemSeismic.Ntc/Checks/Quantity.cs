namespace FemSeismic.Ntc;

/// <summary>A named number in the working of a check.</summary>
public sealed class Quantity
{
    internal Quantity(string symbol, double value, string unit = "")
    {
        Symbol = symbol;
        Value = value;
        Unit = unit;
    }

    /// <summary>The symbol that the code uses, such as Nb,Rd.</summary>
    public string Symbol { get; }

    /// <summary>The value, in <see cref="Unit"/>.</summary>
    public double Value { get; }

    /// <summary>The unit; empty for a pure number.</summary>
    public string Unit { get; }
}
