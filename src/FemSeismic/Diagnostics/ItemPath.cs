using System.Globalization;

namespace FemSeismic;

/// <summary>The keys and list positions that lead from the top of a model file to an item. The default is the top itself.</summary>
internal readonly struct ItemPath
{
    private readonly string[]? keys;

    public ItemPath(params string[] keys) => this.keys = keys;

    public IReadOnlyList<string> Keys => keys ?? [];

    public ItemPath this[string key] => new([.. Keys, key]);

    /// <summary>An entry of a list, from 0.</summary>
    public ItemPath this[int position] => this[position.ToString(CultureInfo.InvariantCulture)];

    public override string ToString() => string.Join('.', Keys);
}
