using CsCheck;

namespace FemSeismic.Testing;

internal static class SeededCases
{
    /// <summary>The same cases on every run; the seed of CsCheck's own Sample fixes only the first.</summary>
    public static List<T> Cases<T>(this Gen<T> generator, int count = 100)
    {
        var random = new PCG(stream: 1, seed: 1);
        return [.. Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _))];
    }
}
