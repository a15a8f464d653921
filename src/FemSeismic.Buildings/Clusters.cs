namespace FemSeismic.Buildings;

internal static class Clusters
{
    /// <summary>The sets that a symmetric relation chains together, whatever the order of the items.</summary>
    public static List<List<T>> Of<T>(IEnumerable<T> items, Func<T, T, bool> areJoined)
    {
        List<List<T>> clusters = [];
        foreach (T item in items)
        {
            List<List<T>> joined = clusters.FindAll(cluster => cluster.Exists(other => areJoined(item, other)));
            if (joined.Count == 0) clusters.Add([item]);
            else joined[0].AddRange([.. joined.Skip(1).SelectMany(cluster => cluster), item]);
            foreach (List<T> merged in joined.Skip(1)) clusters.Remove(merged);
        }
        return clusters;
    }
}
