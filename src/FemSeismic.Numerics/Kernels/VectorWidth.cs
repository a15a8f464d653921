using System.Runtime.Intrinsics;

namespace FemSeismic.Numerics;

/// <summary>Every width runs on every processor; the runtime emulates those it lacks.</summary>
internal enum VectorWidth
{
    Bits128,
    Bits256,
    Bits512,
}

internal static class Processor
{
    public static VectorWidth WidestVector =>
        Vector512.IsHardwareAccelerated ? VectorWidth.Bits512 : Vector256.IsHardwareAccelerated ? VectorWidth.Bits256 : VectorWidth.Bits128;
}
