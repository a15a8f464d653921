using static System.FormattableString;

namespace FemSeismic.Numerics;

/// <summary>
/// Refuses work that cannot fit. Linux grants memory that it does not have and kills the process that uses it, so a failed allocation
/// cannot be waited for.
/// </summary>
/// <param name="limit">In bytes.</param>
/// <param name="inUse">The bytes that the process holds now.</param>
internal sealed class MemoryBudget(long limit, Func<long> inUse)
{
    // A request under this share of the limit is not worth asking the system about.
    private const double Negligible = 1e-3;

    /// <summary>The machine's memory, or what the runtime allows itself of a container's.</summary>
    public static MemoryBudget OfMachine { get; } = new(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes, () => Environment.WorkingSet);

    /// <exception cref="InsufficientMemoryException">It does not fit.</exception>
    public void RequireForFactor(long bytes, int unknowns)
    {
        if (!Fits(bytes)) throw Refusal(Invariant($"Factorising {unknowns} unknowns"), bytes);
    }

    /// <exception cref="InsufficientMemoryException">They do not fit.</exception>
    public void RequireForModes(long bytes, int modes)
    {
        if (!Fits(bytes)) throw Refusal(Invariant($"Finding {modes} modes"), bytes);
    }

    private static string Size(long bytes) =>
        bytes < 1L << 30 ? Invariant($"{bytes / (double)(1 << 20):F0} MB") : Invariant($"{bytes / (double)(1 << 30):F2} GB");

    private bool Fits(long bytes)
    {
        if (bytes < Negligible * limit || bytes + inUse() <= limit) return true;

        // Factors that nothing refers to any more are freed only by their finalisers.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        GC.WaitForPendingFinalizers();
        return bytes + inUse() <= limit;
    }

    private InsufficientMemoryException Refusal(string work, long bytes)
    {
        long held = inUse();
        return new($"The model is too large for this machine. {work} would need about {Size(bytes + held)} of memory, "
            + $"counting the {Size(held)} already in use, and the limit here is {Size(limit)}.");
    }
}
