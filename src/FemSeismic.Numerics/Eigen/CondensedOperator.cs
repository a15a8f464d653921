using System.Numerics;
using System.Runtime.CompilerServices;

namespace FemSeismic.Numerics;

/// <summary>
/// C = Sᵀ·G⁻ᵀ·G⁻¹·S for lumped masses B = S·Sᵀ, where S has a column for each unknown with mass. Rotations seldom have any, so the
/// vectors are usually half as long as those of <see cref="FullOperator"/>.
/// </summary>
internal sealed unsafe class CondensedOperator : LanczosOperator
{
    private const int W = Panel.Width;

    private readonly IFactorisation factor;
    private readonly int[] unknowns;
    private readonly double[] roots;

    public CondensedOperator(Pencil pencil, IFactorisation factor) : base(pencil.Size, pencil.Other.Support)
    {
        this.factor = factor;
        double[] masses = pencil.Other.AbsoluteRowSums;
        unknowns = Array.FindAll(Permutations.Identity(Size), unknown => masses[unknown] != 0);
        roots = Array.ConvertAll(unknowns, unknown => Math.Sqrt(masses[unknown]));
    }

    public override void Start(double* target)
    {
        Randomise(target);
        ClearPadding(target);
    }

    public override void Multiply(double* source, double* target)
    {
        Spread(source);
        factor.SolveRoot(WorkPanel);
        factor.SolveRootTransposed(WorkPanel);
        Gather(target);
    }

    public override double[] Recover(double* eigenvectors)
    {
        Spread(eigenvectors);
        factor.SolveRoot(WorkPanel);

        // The unused vectors of the last panel are zero.
        double[] scales = Array.ConvertAll(InnerProducts(Work, Work, Size), square => square > 0 ? 1 / Math.Sqrt(square) : 0);
        Span<double> panel = WorkPanel;
        for (int i = 0; i < panel.Length; i++) panel[i] *= scales[i % W];
        factor.SolveRootTransposed(WorkPanel);
        Gather(eigenvectors);
        return InnerProducts(eigenvectors, eigenvectors, unknowns.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(double* source)
    {
        WorkPanel.Clear();
        for (int i = 0; i < unknowns.Length; i++) CopyRow(source + (long)i * W, Work + (long)unknowns[i] * W, roots[i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(double* target)
    {
        for (int i = 0; i < unknowns.Length; i++) CopyRow(Work + (long)unknowns[i] * W, target + (long)i * W, roots[i]);
        ClearPadding(target);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyRow(double* source, double* target, double scale)
    {
        for (int lane = 0; lane < W; lane += Vector<double>.Count) (Vector.Load(source + lane) * scale).Store(target + lane);
    }

    private void ClearPadding(double* panel) => new Span<double>(panel + (long)unknowns.Length * W, (Length - unknowns.Length) * W).Clear();
}
