namespace FemSeismic.Numerics;

/// <summary>A permutation lists the old indices in their new order.</summary>
internal static class Permutations
{
    public static int[] Identity(int count)
    {
        var order = new int[count];
        for (int i = 0; i < count; i++) order[i] = i;
        return order;
    }

    public static int[] Invert(int[] order)
    {
        var place = new int[order.Length];
        for (int i = 0; i < order.Length; i++) place[order[i]] = i;
        return place;
    }
}
