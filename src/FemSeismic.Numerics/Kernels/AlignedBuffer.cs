using System.Runtime.InteropServices;

namespace FemSeismic.Numerics;

/// <summary>
/// Uninitialised doubles on a cache line's boundary, beyond the length limit of an array. Whoever uses <see cref="Start"/> must keep
/// the buffer alive meanwhile.
/// </summary>
internal sealed unsafe class AlignedBuffer : IDisposable
{
    private const int CacheLine = 64;
    private const int HugePage = 2 << 20;
    private const int AdviseHugePages = 14;

    private readonly long bytes;
    private readonly bool leftToCollector;

    /// <param name="leftToCollector">Nobody will dispose of it, so the garbage collector must know its size.</param>
    public AlignedBuffer(long length, bool leftToCollector = false)
    {
        this.leftToCollector = leftToCollector;
        bytes = Math.Max(1, length) * sizeof(double);
        bool huge = bytes >= HugePage && OperatingSystem.IsLinux();
        Start = (double*)NativeMemory.AlignedAlloc(checked((nuint)bytes), huge ? HugePage : (nuint)CacheLine);
        if (huge) AskForHugePages();
        if (leftToCollector) GC.AddMemoryPressure(bytes);
    }

    ~AlignedBuffer() => Free();

    public double* Start { get; private set; }

    public void Dispose()
    {
        Free();
        GC.SuppressFinalize(this);
    }

    // Touching fresh memory 4 kB at a time can take longer than the factorisation, above all in a virtual machine. A refusal is harmless.
    private void AskForHugePages()
    {
        if (NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint advise))
            _ = ((delegate* unmanaged<void*, nuint, int, int>)advise)(Start, (nuint)bytes, AdviseHugePages);
    }

    private void Free()
    {
        if (Start == null) return;
        NativeMemory.AlignedFree(Start);
        Start = null;
        if (leftToCollector) GC.RemoveMemoryPressure(bytes);
    }
}
