namespace FemSeismic.Buildings;

/// <param name="Item">The keys of the item in the description.</param>
internal sealed record Fault(bool IsError, string[] Item, string Cause, string Fix);

/// <summary>What is wrong, or doubtful, in a building's geometry.</summary>
internal sealed class Faults
{
    private readonly List<Fault> found = [];

    public IReadOnlyList<Fault> All => found;

    public bool HasErrors => found.Exists(fault => fault.IsError);

    public void Error(string[] item, FormattableString cause, string fix) => Add(new(true, item, FormattableString.Invariant(cause), fix));

    public void Warn(string[] item, FormattableString cause, string fix) => Add(new(false, item, FormattableString.Invariant(cause), fix));

    // The storeys of one wall tend to share a fault, and the first tells it.
    private void Add(Fault fault)
    {
        if (!found.Exists(known => known.Fix == fault.Fix && known.Item.SequenceEqual(fault.Item))) found.Add(fault);
    }
}
