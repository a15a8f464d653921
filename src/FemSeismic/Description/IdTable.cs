using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace FemSeismic;

/// <summary>An immutable list of items with distinct ids, in the order given: <c>[("a", first), ("b", second)]</c>.</summary>
/// <typeparam name="T">The items' type.</typeparam>
[CollectionBuilder(typeof(IdTable), nameof(IdTable.Create))]
public sealed class IdTable<T> : IReadOnlyList<(string Id, T Value)>
{
    private readonly IdIndex index;
    private readonly T[] values;

    internal IdTable(IdIndex index, T[] values)
    {
        this.index = index;
        this.values = values;
    }

    /// <summary>The ids, in order.</summary>
    public IReadOnlyList<string> Ids => index.Ids;

    /// <summary>The items, in order.</summary>
    public IReadOnlyList<T> Values => Array.AsReadOnly(values);

    /// <inheritdoc/>
    public int Count => values.Length;

    /// <inheritdoc/>
    public (string Id, T Value) this[int position] => (index.Ids[position], values[position]);

    /// <summary>The item with this id.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public T this[string id] => TryGet(id, out T? value) ? value : throw new KeyNotFoundException($"There is no item '{id}'.");

    /// <summary>Finds the item with this id, if there is one.</summary>
    public bool TryGet(string id, [MaybeNullWhen(false)] out T value)
    {
        int position = IndexOf(id);
        value = position < 0 ? default : values[position];
        return position >= 0;
    }

    /// <inheritdoc/>
    public IEnumerator<(string Id, T Value)> GetEnumerator()
    {
        for (int i = 0; i < values.Length; i++) yield return this[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The position of an id, or −1.</summary>
    internal int IndexOf(string id) => index.Positions.GetValueOrDefault(id, -1);

    /// <summary>Other values under the same ids. The array is kept, not copied.</summary>
    internal IdTable<TOther> With<TOther>(TOther[] others) => new(index, others);
}

/// <summary>Builds an <see cref="IdTable{T}"/>.</summary>
public static class IdTable
{
    /// <summary>Copies the items into a table.</summary>
    /// <exception cref="ArgumentException">Two items have one id.</exception>
    public static IdTable<T> Create<T>(ReadOnlySpan<(string Id, T Value)> items)
    {
        var ids = new string[items.Length];
        var values = new T[items.Length];
        for (int i = 0; i < items.Length; i++) (ids[i], values[i]) = items[i];
        return new(new IdIndex(ids), values);
    }
}

/// <summary>The ids of a table, shared by every table of results on the same items.</summary>
internal sealed class IdIndex
{
    public IdIndex(string[] ids)
    {
        Ids = Array.AsReadOnly(ids);
        Positions = new(ids.Length, StringComparer.Ordinal);
        for (int i = 0; i < ids.Length; i++)
        {
            if (!Positions.TryAdd(ids[i], i)) throw new ArgumentException($"The id '{ids[i]}' is used twice.", nameof(ids));
        }
    }

    public IReadOnlyList<string> Ids { get; }

    public Dictionary<string, int> Positions { get; }
}
