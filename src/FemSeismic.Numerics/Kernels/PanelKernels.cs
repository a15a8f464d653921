using System.Runtime.CompilerServices;

namespace FemSeismic.Numerics;

/// <summary>Products of <see cref="Panel"/>s, each seen as a matrix of n rows and 8 columns, for solves and orthogonalisation.</summary>
internal abstract unsafe class PanelKernels
{
    /// <summary>These kernels wait on memory, so registers wider than 256 bits gain nothing.</summary>
    public static PanelKernels For(VectorWidth width) =>
        width == VectorWidth.Bits128 ? new PanelKernels<Simd128>() : new PanelKernels<Simd256>();

    /// <summary>C (8×8) −= Aᵀ·B.</summary>
    public abstract void SubtractInner(double* c, double* a, double* b, int rows);

    /// <summary>C −= A·B, with B 8×8.</summary>
    public abstract void SubtractProduct(double* c, double* a, double* b, int rows);

    /// <summary>c (8) −= Aᵀ·b.</summary>
    public abstract void SubtractInnerVector(double* c, double* a, double* b, int rows);

    /// <summary>c −= A·b, with b of length 8.</summary>
    public abstract void SubtractProductVector(double* c, double* a, double* b, int rows);

    /// <summary>Overwrites the first rows of X with U⁻¹ or U⁻ᵀ times them. U is upper triangular; its diagonal is taken as 1.</summary>
    public abstract void SolveTriangle(double* x, double* upper, int rows, bool transposed);
}

// AggressiveOptimization keeps the kernels out of precompiled code, which may not use the processor's widest instructions.
internal sealed unsafe class PanelKernels<T> : PanelKernels where T : struct, ISimd<T>
{
    private const int W = Panel.Width;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void SubtractInner(double* c, double* a, double* b, int rows)
    {
        for (int i = 0; i < W; i += 4)
            for (int lane = 0; lane < W; lane += 2 * T.Count) FourRows(c + i * W + lane, a + i, 1, W, b + lane, rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void SubtractProduct(double* c, double* a, double* b, int rows)
    {
        for (; rows >= 4; rows -= 4, a += 4 * W, c += 4 * W)
            for (int lane = 0; lane < W; lane += 2 * T.Count) FourRows(c + lane, a, W, 1, b + lane, W);
        for (; rows > 0; rows--, a += W, c += W) SubtractInnerVector(c, b, a, W);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void SubtractInnerVector(double* c, double* a, double* b, int rows)
    {
        for (int lane = 0; lane < W; lane += 2 * T.Count)
        {
            T low = default, high = default;
            double* row = a + lane;
            for (int i = 0; i < rows; i++, row += W)
            {
                T factor = T.Broadcast(b[i]);
                low = T.MultiplyAdd(T.Load(row), factor, low);
                high = T.MultiplyAdd(T.Load(row + T.Count), factor, high);
            }
            Subtract(c + lane, low, high);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void SubtractProductVector(double* c, double* a, double* b, int rows)
    {
        for (int lane = 0; lane < W; lane += 2 * T.Count)
        {
            T low = T.Load(b + lane), high = T.Load(b + lane + T.Count);
            double* row = a + lane;
            for (int i = 0; i < rows; i++, row += W) c[i] -= T.Sum(T.MultiplyAdd(T.Load(row), low, T.Load(row + T.Count) * high));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void SolveTriangle(double* x, double* upper, int rows, bool transposed)
    {
        for (int step = 1; step < rows; step++)
        {
            int i = transposed ? step : rows - 1 - step, first = transposed ? 0 : i + 1;
            for (int lane = 0; lane < W; lane += 2 * T.Count)
            {
                T low = default, high = default;
                for (int k = first; k < first + step; k++)
                {
                    T factor = T.Broadcast(upper[transposed ? k * W + i : i * W + k]);
                    low = T.MultiplyAdd(T.Load(x + k * W + lane), factor, low);
                    high = T.MultiplyAdd(T.Load(x + k * W + lane + T.Count), factor, high);
                }
                Subtract(x + i * W + lane, low, high);
            }
        }
    }

    // Four rows of C, two registers wide: c[i] −= Σ a[i·rowStep + k·depthStep]·b[k].
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FourRows(double* c, double* a, int rowStep, int depthStep, double* b, int depth)
    {
        T low0 = default, low1 = default, low2 = default, low3 = default;
        T high0 = default, high1 = default, high2 = default, high3 = default;
        for (; depth > 0; depth--, a += depthStep, b += W)
        {
            T low = T.Load(b), high = T.Load(b + T.Count);
            T factor = T.Broadcast(a[0]);
            low0 = T.MultiplyAdd(low, factor, low0);
            high0 = T.MultiplyAdd(high, factor, high0);
            factor = T.Broadcast(a[rowStep]);
            low1 = T.MultiplyAdd(low, factor, low1);
            high1 = T.MultiplyAdd(high, factor, high1);
            factor = T.Broadcast(a[2 * rowStep]);
            low2 = T.MultiplyAdd(low, factor, low2);
            high2 = T.MultiplyAdd(high, factor, high2);
            factor = T.Broadcast(a[3 * rowStep]);
            low3 = T.MultiplyAdd(low, factor, low3);
            high3 = T.MultiplyAdd(high, factor, high3);
        }
        Subtract(c, low0, high0);
        Subtract(c + W, low1, high1);
        Subtract(c + 2 * W, low2, high2);
        Subtract(c + 3 * W, low3, high3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(double* c, T low, T high)
    {
        T.Store(c, T.Load(c) - low);
        T.Store(c + T.Count, T.Load(c + T.Count) - high);
    }
}
