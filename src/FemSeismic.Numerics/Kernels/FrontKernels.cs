using System.Runtime.CompilerServices;

namespace FemSeismic.Numerics;

/// <summary>Eight rows of a product C −= A·B, with C and A as strips: 8 entries to a column, column after column.</summary>
internal readonly unsafe struct StripProduct(double* target, double* source, int columns)
{
    public double* Target { get; } = target;

    public double* Source { get; } = source;

    /// <summary>How many columns of C to write; none if not positive.</summary>
    public int Columns { get; } = columns;
}

/// <summary>
/// The arithmetic of the factorisation. The factor's strips serve as the packed left operand just as they are stored; the right operand
/// is packed in tiles of 6 columns, 6 entries to each step of the sum. Every width adds in the same order.
/// </summary>
internal abstract unsafe class FrontKernels
{
    public const int Tile = 6;

    public static FrontKernels For(VectorWidth width) => width switch
    {
        VectorWidth.Bits512 => new FrontKernels<Simd512>(),
        VectorWidth.Bits256 => new FrontKernels<Simd256>(),
        _ => new FrontKernels<Simd128>(),
    };

    /// <summary>Two strips at once, because the widest registers need both to keep busy.</summary>
    public abstract void Subtract(StripProduct upper, StripProduct lower, double* tiles, int depth);

    /// <summary>Solves X·U = C in place for up to 6 columns of a strip. U is an upper triangular tile, diagonal inverted.</summary>
    public abstract void Divide(double* strip, double* triangle, int columns);
}

// AggressiveOptimization keeps the kernels out of precompiled code, which may not use the processor's widest instructions.
internal sealed unsafe class FrontKernels<T> : FrontKernels where T : struct, ISimd<T>
{
    private const int W = Panel.Width;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Subtract(StripProduct upper, StripProduct lower, double* tiles, int depth)
    {
        if (T.Count == W)
        {
            for (int j = 0; j < upper.Columns || j < lower.Columns; j += Tile)
            {
                SubtractTile(upper.Target + j * W, lower.Target + j * W, upper.Source, lower.Source,
                    tiles + j * depth, depth, upper.Columns - j, lower.Columns - j);
            }
            return;
        }
        Subtract(upper, tiles, depth);
        Subtract(lower, tiles, depth);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Divide(double* strip, double* triangle, int columns)
    {
        for (int j = 0; j < columns; j++)
        {
            for (int lane = 0; lane < W; lane += T.Count)
            {
                T sum = default;
                for (int k = 0; k < j; k++) T.AddProduct(ref sum, T.Load(strip + k * W + lane), T.Broadcast(triangle[k * Tile + j]));
                T.Store(strip + j * W + lane, (T.Load(strip + j * W + lane) - sum) * T.Broadcast(triangle[j * Tile + j]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(StripProduct strip, double* tiles, int depth)
    {
        for (int j = 0; j < strip.Columns; j += Tile)
        {
            for (int lane = 0; lane < W; lane += 2 * T.Count)
            {
                double* c = strip.Target + j * W + lane, a = strip.Source + lane;
                SubtractTile(c, c + T.Count, a, a + T.Count, tiles + j * depth, depth, strip.Columns - j, strip.Columns - j);
            }
        }
    }

    // Two registers of rows by six columns: 12 sums, which with 3 operands fit the 16 registers of AVX2.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void SubtractTile(double* c0, double* c1, double* a0, double* a1, double* b, int depth, int columns0, int columns1)
    {
        for (int j = 0; j < Tile; j++)
        {
            if (T.Count == W) Processor.Prefetch(c0 + j * W);
            Processor.Prefetch(c1 + j * W);
        }

        T p0 = default, p1 = default, p2 = default, p3 = default, p4 = default, p5 = default;
        T q0 = default, q1 = default, q2 = default, q3 = default, q4 = default, q5 = default;
        for (nint k = 0, end = (nint)depth * W; k < end; k += W, b += Tile)
        {
            T upper = T.Load(a0 + k), lower = T.Load(a1 + k);
            T factor = T.Broadcast(b[0]);
            T.AddProduct(ref p0, upper, factor);
            T.AddProduct(ref q0, lower, factor);
            factor = T.Broadcast(b[1]);
            T.AddProduct(ref p1, upper, factor);
            T.AddProduct(ref q1, lower, factor);
            factor = T.Broadcast(b[2]);
            T.AddProduct(ref p2, upper, factor);
            T.AddProduct(ref q2, lower, factor);
            factor = T.Broadcast(b[3]);
            T.AddProduct(ref p3, upper, factor);
            T.AddProduct(ref q3, lower, factor);
            factor = T.Broadcast(b[4]);
            T.AddProduct(ref p4, upper, factor);
            T.AddProduct(ref q4, lower, factor);
            factor = T.Broadcast(b[5]);
            T.AddProduct(ref p5, upper, factor);
            T.AddProduct(ref q5, lower, factor);
        }
        SubtractColumns(c0, columns0, p0, p1, p2, p3, p4, p5);
        SubtractColumns(c1, columns1, q0, q1, q2, q3, q4, q5);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractColumns(double* c, int columns, T sum0, T sum1, T sum2, T sum3, T sum4, T sum5)
    {
        if (columns > 0) T.Store(c, T.Load(c) - sum0);
        if (columns > 1) T.Store(c + W, T.Load(c + W) - sum1);
        if (columns > 2) T.Store(c + 2 * W, T.Load(c + 2 * W) - sum2);
        if (columns > 3) T.Store(c + 3 * W, T.Load(c + 3 * W) - sum3);
        if (columns > 4) T.Store(c + 4 * W, T.Load(c + 4 * W) - sum4);
        if (columns > 5) T.Store(c + 5 * W, T.Load(c + 5 * W) - sum5);
    }
}
