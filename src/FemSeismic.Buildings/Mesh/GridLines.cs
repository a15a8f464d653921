namespace FemSeismic.Buildings;

/// <summary>The lines of a mesh in one direction: through the places that it must follow, and evenly between them.</summary>
internal sealed class GridLines
{
    private readonly double[] places;

    /// <param name="wanted">The most important first: one within <paramref name="snap"/> of an earlier one moves onto it.</param>
    /// <param name="welcome">Followed only where they leave no narrow strip.</param>
    public GridLines(IEnumerable<double> wanted, IEnumerable<double> welcome, double size, double snap)
    {
        List<double> kept = [];
        foreach (var (place, gap) in wanted.Select(place => (place, snap)).Concat(welcome.Select(place => (place, size / 2))))
        {
            if (kept.TrueForAll(other => Math.Abs(other - place) > gap)) kept.Add(place);
        }
        kept.Sort();
        places =
        [
            .. from span in kept.Zip(kept.Skip(1))
               let count = (int)Math.Ceiling((span.Second - span.First) / size - 1e-6)
               from i in Enumerable.Range(0, count)
               select double.Lerp(span.First, span.Second, (double)i / count),
            kept[^1],
        ];
    }

    public int Count => places.Length;

    public double this[int line] => places[line];

    public int Nearest(double place)
    {
        int after = Array.BinarySearch(places, place) is var found && found < 0 ? ~found : found;
        return after == Count || (after > 0 && place - places[after - 1] < places[after] - place) ? after - 1 : after;
    }
}
