using System.Runtime.InteropServices;

namespace FemSeismic.Numerics;

/// <summary>
/// Uninitialised doubles on a cache line's boundary, beyond the length limit of an array. Whoever uses <see cref="Start"/> must keep
/// the buffer alive meanwhile.
/// </summary>
internal sealed unsafe class AlignedBuffer : IDisposable
{
    private const int CacheLine = 64;

    private readonly long bytes;

    public AlignedBuffer(long length)
    {
        bytes = Math.Max(1, length) * sizeof(double);
        Start = (double*)NativeMemory.AlignedAlloc(checked((nuint)bytes), CacheLine);
        GC.AddMemoryPressure(bytes);
    }

    ~AlignedBuffer() => Free();

    public double* Start { get; private set; }

    public void Dispose()
    {
        Free();
        GC.SuppressFinalize(this);
    }

    private void Free()
    {
        if (Start == null) return;
        NativeMemory.AlignedFree(Start);
        Start = null;
        GC.RemoveMemoryPressure(bytes);
    }
}
