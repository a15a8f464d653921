namespace FemSeismic.Numerics;

/// <summary>Every width runs on every processor; the runtime emulates those it lacks.</summary>
internal enum VectorWidth
{
    Bits128,
    Bits256,
    Bits512,
}
