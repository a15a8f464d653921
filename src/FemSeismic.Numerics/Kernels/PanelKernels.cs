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

    /// <summary>Overwrites X with X·U⁻¹, where U is zero below its diagonal.</summary>
    public abstract void Divide(double* x, double* upper, int rows);
}

// AggressiveOptimization keeps the kernels out of precompiled code, which may not use the processor's widest instructions.
internal sealed unsafe class PanelKernels<T> : PanelKernels where T : struct, ISimd<T>
{
    private const int W = Panel.Width;

    // A comes from main memory and is fetched this many entries ahead, evenly over the passes that a stretch of it takes.
    // Inner products run up through it and the others down, so each triangular solve reads the factor as one stream.
    private const int Ahead = 512;
    private const int Stretch = 32;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void SubtractInner(double* c, double* a, double* b, int rows)
    {
        for (; rows > 0; rows -= Stretch, a += Stretch * W, b += Stretch * W)
        {
            int depth = Math.Min(rows, Stretch);
            for (int i = 0; i < W; i += 4)
                for (int lane = 0; lane < W; lane += 2 * T.Count)
                    FourRows(c + i * W + lane, a + i, 1, W, b + lane, depth, a + Ahead + i * depth);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void SubtractProduct(double* c, double* a, double* b, int rows)
    {
        for (; rows % 4 != 0; rows--) SubtractInnerVector(c + (rows - 1) * W, b, a + (rows - 1) * W, W);
        for (nint i = (nint)(rows - 4) * W; i >= 0; i -= 4 * W)
            for (int lane = 0; lane < W; lane += 2 * T.Count) FourRows(c + i + lane, a + i, W, 1, b + lane, W, a + i - Ahead);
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
                Processor.Prefetch(row + Ahead);
                T factor = T.Broadcast(b[i]);
                T.AddProduct(ref low, T.Load(row), factor);
                T.AddProduct(ref high, T.Load(row + T.Count), factor);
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
            double* row = a + (rows - 1) * W + lane;
            for (int i = rows - 1; i >= 0; i--, row -= W)
            {
                Processor.Prefetch(row - Ahead);
                T sum = T.Load(row) * low;
                T.AddProduct(ref sum, T.Load(row + T.Count), high);
                c[i] -= T.Sum(sum);
            }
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
                    T.AddProduct(ref low, T.Load(x + k * W + lane), factor);
                    T.AddProduct(ref high, T.Load(x + k * W + lane + T.Count), factor);
                }
                Subtract(x + i * W + lane, low, high);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Divide(double* x, double* upper, int rows)
    {
        double* inverses = stackalloc double[W];
        for (int k = 0; k < W; k++) inverses[k] = 1 / upper[k * W + k];

        // Many rows take each step together, so that none waits for its own last one.
        for (; rows > 0; rows -= Stretch, x += Stretch * W)
        {
            for (int k = 0; k < W; k++)
            {
                for (double* row = x, end = x + Math.Min(rows, Stretch) * W; row < end; row += W)
                {
                    double solved = row[k] * inverses[k];
                    for (int lane = k & -T.Count; lane < W; lane += T.Count)
                        T.Store(row + lane, T.Load(row + lane) - T.Load(upper + k * W + lane) * T.Broadcast(solved));
                    row[k] = solved;
                }
            }
        }
    }

    // Four rows of C, two registers wide: c[i] −= Σ a[i·rowStep + k·depthStep]·b[k].
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FourRows(double* c, double* a, int rowStep, int depthStep, double* b, int depth, double* ahead)
    {
        T low0 = default, low1 = default, low2 = default, low3 = default;
        T high0 = default, high1 = default, high2 = default, high3 = default;
        for (; depth > 0; depth--, a += depthStep, b += W, ahead += W / 2)
        {
            Processor.Prefetch(ahead);
            T low = T.Load(b), high = T.Load(b + T.Count);
            T factor = T.Broadcast(a[0]);
            T.AddProduct(ref low0, low, factor);
            T.AddProduct(ref high0, high, factor);
            factor = T.Broadcast(a[rowStep]);
            T.AddProduct(ref low1, low, factor);
            T.AddProduct(ref high1, high, factor);
            factor = T.Broadcast(a[2 * rowStep]);
            T.AddProduct(ref low2, low, factor);
            T.AddProduct(ref high2, high, factor);
            factor = T.Broadcast(a[3 * rowStep]);
            T.AddProduct(ref low3, low, factor);
            T.AddProduct(ref high3, high, factor);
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
