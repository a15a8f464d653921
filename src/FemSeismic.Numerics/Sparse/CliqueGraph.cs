namespace FemSeismic.Numerics;

/// <summary>Finds which groups of unknowns share a clique.</summary>
internal static class CliqueGraph
{
    /// <summary>The graph of the groups, with sorted neighbours.</summary>
    public static Graph Build(ReadOnlySpan<int> cliqueStarts, ReadOnlySpan<int> cliqueUnknowns, int[] groupOf, int[] weights)
    {
        int cliques = Math.Max(0, cliqueStarts.Length - 1), groups = weights.Length;
        var seen = new int[groups];
        var memberStarts = new int[cliques + 1];
        List<int> members = [];
        for (int clique = 0; clique < cliques; clique++)
        {
            foreach (int unknown in cliqueUnknowns[cliqueStarts[clique]..cliqueStarts[clique + 1]])
            {
                int group = groupOf[unknown];
                if (seen[group] == clique + 1) continue;
                seen[group] = clique + 1;
                members.Add(group);
            }
            memberStarts[clique + 1] = members.Count;
        }

        var (ownerStarts, owners) = Transpose(memberStarts, members, groups);
        var starts = new int[groups + 1];
        List<int> adjacent = [];
        Array.Clear(seen);
        for (int group = 0; group < groups; group++)
        {
            seen[group] = group + 1;
            for (int i = ownerStarts[group]; i < ownerStarts[group + 1]; i++)
            {
                for (int j = memberStarts[owners[i]]; j < memberStarts[owners[i] + 1]; j++)
                {
                    if (seen[members[j]] == group + 1) continue;
                    seen[members[j]] = group + 1;
                    adjacent.Add(members[j]);
                }
            }
            starts[group + 1] = adjacent.Count;
        }

        // The graph is its own transpose, and transposing sorts.
        return new(starts, Transpose(starts, adjacent, groups).Items, weights);
    }

    private static (int[] Starts, int[] Items) Transpose(int[] starts, List<int> items, int range)
    {
        var newStarts = new int[range + 1];
        foreach (int item in items) newStarts[item + 1]++;
        for (int i = 0; i < range; i++) newStarts[i + 1] += newStarts[i];

        var next = (int[])newStarts.Clone();
        var newItems = new int[items.Count];
        for (int list = 0; list < starts.Length - 1; list++)
            for (int i = starts[list]; i < starts[list + 1]; i++) newItems[next[items[i]]++] = list;
        return (newStarts, newItems);
    }
}
