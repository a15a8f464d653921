namespace FemSeismic.Numerics;

/// <summary>A place in the scratch memory: from the start of the running worker's own stretch, or from the start of the whole.</summary>
internal readonly record struct ScratchPlace(long Offset, bool PerWorker);

/// <summary>Plans first-fit allocations ahead of time, so that the factorisation itself only looks up offsets.</summary>
internal sealed class ScratchPlanner(bool perWorker)
{
    // Ascending and never adjacent; the last one has no end.
    private readonly List<Gap> gaps = [new(0, long.MaxValue)];

    public long Peak { get; private set; }

    public ScratchPlace Take(long length)
    {
        int i = 0;
        while (gaps[i].End - gaps[i].Start < length) i++;
        long start = gaps[i].Start;
        gaps[i].Start += length;
        if (gaps[i].Start == gaps[i].End) gaps.RemoveAt(i);
        Peak = Math.Max(Peak, start + length);
        return new(start, perWorker);
    }

    public void Release(ScratchPlace place, long length)
    {
        if (length == 0) return;

        int i = 0;
        while (gaps[i].Start < place.Offset) i++;
        if (gaps[i].Start == place.Offset + length) gaps[i].Start = place.Offset;
        else gaps.Insert(i, new(place.Offset, place.Offset + length));

        if (i == 0 || gaps[i - 1].End != place.Offset) return;
        gaps[i].Start = gaps[i - 1].Start;
        gaps.RemoveAt(i - 1);
    }

    private sealed class Gap(long start, long end)
    {
        public long Start { get; set; } = start;

        public long End { get; } = end;
    }
}
