namespace FemSeismic.Numerics;

/// <summary>A vector register of doubles, so that each kernel is written once for all widths.</summary>
internal unsafe interface ISimd<T> where T : struct, ISimd<T>
{
    static abstract int Count { get; }

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T Load(double* source);

    static abstract T Broadcast(double value);

    /// <summary>Fused where the processor can. In place, because the compiler copies registers around a returned sum.</summary>
    static abstract void AddProduct(ref T sum, T left, T right);

    static abstract void Store(double* target, T value);

    static abstract double Sum(T value);
}
