namespace FemSeismic.Numerics;

/// <summary>SplitMix64. Unlike <see cref="Random"/>, its sequence cannot change with the runtime's version.</summary>
internal struct SeededRandom(ulong seed)
{
    private ulong state = seed;

    /// <summary>Uniform in [−1, 1).</summary>
    public double NextSigned() => (long)Next() / -(double)long.MinValue;

    /// <summary>Uniform in [0, limit).</summary>
    public int Next(int limit) => (int)((Next() >> 32) * (ulong)limit >> 32);

    private ulong Next()
    {
        ulong z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
