using FemSeismic.Numerics;

namespace FemSeismic.Engine;

/// <summary>Adds element matrices to a matrix on the unknowns, through scatter maps that are built once.</summary>
internal sealed class Assembler
{
    private readonly Mesh mesh;
    private readonly FreedomMap map;

    // A clique is the sorted unknowns of an element, or (after the elements) of a node.
    private readonly int[] cliqueStarts;
    private readonly int[] cliques;
    private readonly int[] scatterStarts;
    private readonly int[] scatter;

    public Assembler(Mesh mesh, FreedomMap map)
    {
        (this.mesh, this.map) = (mesh, map);
        int count = mesh.Elements.Count + mesh.NodeCount;
        cliqueStarts = new int[count + 1];
        scatterStarts = new int[count + 1];
        var all = new List<int>(12 * count);
        int[] lastClique = new int[map.UnknownCount];
        for (int c = 0; c < count; c++)
        {
            for (int local = 0; local < FreedomCount(c); local++)
            {
                foreach (Term term in map.TermsOf(FreedomAt(c, local)))
                {
                    if (lastClique[term.Index] != c + 1) all.Add(term.Index);
                    lastClique[term.Index] = c + 1;
                }
            }
            int size = all.Count - cliqueStarts[c];
            all.Sort(cliqueStarts[c], size, null);
            cliqueStarts[c + 1] = all.Count;
            scatterStarts[c + 1] = scatterStarts[c] + size * (size + 1) / 2;
        }
        cliques = [.. all];
        Pattern = SymmetricPattern.FromCliques(map.UnknownCount, cliqueStarts, cliques, map.GroupStarts);
        scatter = ScatterMaps();
    }

    public SymmetricPattern Pattern { get; }

    /// <summary>Adds Tᵀ·matrix·T for an element of the mesh.</summary>
    /// <param name="magnitudes">If not empty, gains for each unknown the size of the terms that make its diagonal, before they
    /// cancel.</param>
    public void AddElement(SymmetricMatrix target, int element, ReadOnlySpan<double> matrix, Span<double> magnitudes = default) =>
        Add(target.Values, element, matrix, magnitudes);

    /// <summary>Adds a spring or a mass on a node's six freedoms.</summary>
    public void AddNodal(SymmetricMatrix target, int node, Vec6 diagonal, Span<double> magnitudes = default)
    {
        if (diagonal == default) return;
        Span<double> matrix = stackalloc double[36];
        for (int i = 0; i < 6; i++) matrix[7 * i] = diagonal[i];
        Add(target.Values, mesh.Elements.Count + node, matrix, magnitudes);
    }

    private void Add(double[] values, int clique, ReadOnlySpan<double> matrix, Span<double> magnitudes)
    {
        ReadOnlySpan<int> unknowns = cliques.AsSpan(cliqueStarts[clique]..cliqueStarts[clique + 1]);
        ReadOnlySpan<int> places = scatter.AsSpan(scatterStarts[clique]..scatterStarts[clique + 1]);
        int size = FreedomCount(clique);
        int count = 0;
        for (int local = 0; local < size; local++) count += map.TermsOf(FreedomAt(clique, local)).Length;

        Span<Entry> entries = stackalloc Entry[count];
        count = 0;
        for (int local = 0; local < size; local++)
        {
            foreach (Term term in map.TermsOf(FreedomAt(clique, local)))
            {
                entries[count++] = new(local, unknowns.IndexOf(term.Index), term.Coefficient);
                if (!magnitudes.IsEmpty) magnitudes[term.Index] += term.Coefficient * term.Coefficient * matrix[local * size + local];
            }
        }

        foreach (Entry a in entries)
        {
            ReadOnlySpan<double> row = matrix.Slice(a.Local * size, size);
            ReadOnlySpan<int> rowPlaces = places.Slice(a.Rank * (a.Rank + 1) / 2, a.Rank + 1);
            foreach (Entry b in entries)
            {
                if (b.Rank <= a.Rank) values[rowPlaces[b.Rank]] += a.Coefficient * b.Coefficient * row[b.Local];
            }
        }
    }

    private int[] ScatterMaps()
    {
        int[] places = new int[scatterStarts[^1]];
        for (int c = 0; c + 1 < cliqueStarts.Length; c++)
        {
            ReadOnlySpan<int> unknowns = cliques.AsSpan(cliqueStarts[c]..cliqueStarts[c + 1]);
            int at = scatterStarts[c];
            for (int i = 0; i < unknowns.Length; i++)
            {
                // Rows are sorted, so the next unknown's entry lies right after this one's: no search.
                bool follows = i > 0 && unknowns[i] == unknowns[i - 1] + 1;
                for (int j = 0; j <= i; j++, at++)
                    places[at] = follows && j < i ? places[at - i] + 1 : Pattern.IndexOf(unknowns[i], unknowns[j]);
            }
        }
        return places;
    }

    private int FreedomCount(int clique) => clique < mesh.Elements.Count ? 6 * mesh.Elements[clique].Nodes.Count : 6;

    private int FreedomAt(int clique, int local) =>
        6 * (clique < mesh.Elements.Count ? mesh.Elements[clique].Nodes[local / 6] : clique - mesh.Elements.Count) + local % 6;

    /// <param name="Local">The element's freedom.</param>
    /// <param name="Rank">The unknown's position in the clique.</param>
    private readonly record struct Entry(int Local, int Rank, double Coefficient);
}
