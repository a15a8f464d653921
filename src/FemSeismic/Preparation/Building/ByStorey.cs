using static System.FormattableString;

namespace FemSeismic.Preparation;

/// <summary>The storeys that a wall, a column or a beam is in, and its values that go by storey. Storeys count from 0 here.</summary>
internal sealed class ByStorey
{
    private readonly int count;
    private readonly ItemPath at;
    private readonly Findings findings;
    private readonly bool isKnown;

    /// <param name="listed">From 1, as in the file; all if empty.</param>
    public ByStorey(IReadOnlyList<int> listed, int count, ItemPath at, Findings findings)
    {
        (this.count, this.at, this.findings) = (count, at, findings);
        Storeys = [.. Enumerable.Range(0, count)];
        isKnown = listed.All(storey => Storeys.Contains(storey - 1));
        int[] named = Among(listed, at["storeys"]);
        if (isKnown) Storeys = named;
    }

    /// <summary>Never empty: all of the building's if the list has errors.</summary>
    public int[] Storeys { get; }

    /// <summary>The value in a storey: the only one, or that of a list over the item's storeys or over the building's.</summary>
    public T In<T>(IReadOnlyList<T> values, int storey) =>
        values[values.Count == 1 ? 0 : values.Count == count ? storey : Array.IndexOf(Storeys, storey)];

    /// <summary>Whether a list gives a value for every storey; if not, that is an error.</summary>
    public bool Covers<T>(IReadOnlyList<T> values, string key)
    {
        if (values.Count == 1 || (values.Count > 0 && (values.Count == count || values.Count == Storeys.Length))) return true;
        if (!isKnown) return false;
        findings.Error(at[key], Invariant($"The list has {values.Count} values, and the storeys are {Storeys.Length}."),
            "Give one value, or one for each storey from the ground up.", at["storeys"]);
        return false;
    }

    /// <summary>Those of the item's storeys that a list names; all if it is empty.</summary>
    public int[] Among(IReadOnlyList<int> listed, ItemPath place)
    {
        foreach (int storey in listed.Where(storey => !Storeys.Contains(storey - 1)).Take(1))
        {
            findings.Error(place, Invariant($"There is no storey {storey} here."),
                $"Storeys are numbered from 1; choose among {string.Join(", ", Storeys.Select(known => Invariant($"{known + 1}")))}.");
        }
        return listed.Count == 0 ? Storeys : [.. Storeys.Where(storey => listed.Contains(storey + 1))];
    }
}
