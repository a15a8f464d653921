namespace FemSeismic.Numerics;

/// <summary>A binary heap of vertices by gain. Unlike the framework's queue, it can raise the gain of a vertex that is waiting.</summary>
internal sealed class GainQueue(int capacity)
{
    private readonly int[] vertices = new int[capacity];
    private readonly int[] gains = new int[capacity];
    private readonly int[] places = new int[capacity];

    public int Count { get; private set; }

    public void Clear() => Count = 0;

    public void Add(int vertex, int gain) => SiftUp(Count++, vertex, gain);

    public void Raise(int vertex, int amount) => SiftUp(places[vertex], vertex, gains[places[vertex]] + amount);

    public int TakeBest()
    {
        int best = vertices[0], last = --Count, place = 0;
        for (int child = 1; child < last; place = child, child = 2 * place + 1)
        {
            if (child + 1 < last && gains[child + 1] > gains[child]) child++;
            if (gains[child] <= gains[last]) break;
            Put(place, vertices[child], gains[child]);
        }
        Put(place, vertices[last], gains[last]);
        return best;
    }

    private void SiftUp(int place, int vertex, int gain)
    {
        for (int parent = (place - 1) / 2; place > 0 && gains[parent] < gain; place = parent, parent = (place - 1) / 2)
            Put(place, vertices[parent], gains[parent]);
        Put(place, vertex, gain);
    }

    private void Put(int place, int vertex, int gain) => (vertices[place], gains[place], places[vertex]) = (vertex, gain, place);
}
