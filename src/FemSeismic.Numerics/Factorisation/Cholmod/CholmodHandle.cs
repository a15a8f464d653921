using Microsoft.Win32.SafeHandles;

namespace FemSeismic.Numerics;

/// <summary>CHOLMOD's memory. A factorisation lives as long as results refer to it, so the garbage collector frees this too.</summary>
internal sealed class CholmodHandle() : SafeHandleZeroOrMinusOneIsInvalid(ownsHandle: true)
{
    private long bytes;

    /// <summary>Tells the collector, once, how much it would gain.</summary>
    public void Weigh(long size)
    {
        if (size > 0) GC.AddMemoryPressure(bytes = size);
    }

    protected override bool ReleaseHandle()
    {
        CholmodLibrary.Free(handle);
        if (bytes > 0) GC.RemoveMemoryPressure(bytes);
        return true;
    }
}
