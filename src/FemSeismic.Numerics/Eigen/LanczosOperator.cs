namespace FemSeismic.Numerics;

/// <summary>
/// A symmetric matrix C whose eigenvalues, but for zeros, are the 1/(λ − shift) of the pencil, where K − shift·B = G·Gᵀ.
/// It works on <see cref="Panel"/>s of <see cref="Length"/> rows.
/// </summary>
internal abstract unsafe class LanczosOperator : IDisposable
{
    // With fewer masses than this, very stiff modes may be asked for, and the full form keeps more digits of their shapes.
    private const int LeastCondensed = 10_000;

    private readonly AlignedBuffer work;

    protected LanczosOperator(int size, int length)
    {
        (Size, Length) = (size, Panel.RoundUp(length));
        work = new((long)Panel.RoundUp(size) * Panel.Width);
    }

    /// <summary>The pencil's.</summary>
    public int Size { get; }

    /// <summary>A multiple of 8. C is zero in the rows that this adds.</summary>
    public int Length { get; }

    /// <summary>A panel of <see cref="Size"/> rows.</summary>
    public double* Work => work.Start;

    protected Span<double> WorkPanel => new(work.Start, checked(Size * Panel.Width));

    public static LanczosOperator For(Pencil pencil, IFactorisation factor) =>
        pencil.Other is { IsLumped: true, Support: >= LeastCondensed } && pencil.Other.Support < pencil.Size
            ? new CondensedOperator(pencil, factor)
            : new FullOperator(pencil, factor);

    /// <summary>Writes the vectors to start from, always the same.</summary>
    public abstract void Start(double* target);

    public abstract void Multiply(double* source, double* target);

    /// <summary>
    /// From unit eigenvectors of C, which it may overwrite, leaves the pencil's in <see cref="Work"/> with xᵀ·G·Gᵀ·x = 1.
    /// Returns each one's xᵀ·B·x.
    /// </summary>
    public abstract double[] Recover(double* eigenvectors);

    public void Dispose() => work.Dispose();

    /// <summary>Of each vector of a panel with its like in another.</summary>
    protected static double[] InnerProducts(double* a, double* b, int rows)
    {
        var sums = new double[Panel.Width];
        for (int row = 0; row < rows; row++, a += Panel.Width, b += Panel.Width)
            for (int lane = 0; lane < Panel.Width; lane++) sums[lane] += a[lane] * b[lane];
        return sums;
    }

    protected void Randomise(double* panel)
    {
        var random = new SeededRandom(2);
        for (long i = 0; i < (long)Length * Panel.Width; i++) panel[i] = random.NextSigned();
    }
}
