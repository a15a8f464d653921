namespace FemSeismic.Numerics;

/// <summary>C = G⁻¹·B·G⁻ᵀ, which is symmetric whatever the rank and the signs of B.</summary>
internal sealed unsafe class FullOperator(Pencil pencil, IFactorisation factor) : LanczosOperator(pencil.Size, pencil.Size)
{
    // Starting within the range of C saves a step.
    public override void Start(double* target)
    {
        Randomise(Work);
        MultiplyWorkByOther(target);
        factor.SolveRoot(new(target, WorkPanel.Length));
    }

    public override void Multiply(double* source, double* target)
    {
        SolveIntoWork(source);
        MultiplyWorkByOther(target);
        factor.SolveRoot(new(target, WorkPanel.Length));
    }

    public override double[] Recover(double* eigenvectors)
    {
        SolveIntoWork(eigenvectors);
        MultiplyWorkByOther(eigenvectors);
        return InnerProducts(Work, eigenvectors, Size);
    }

    private void SolveIntoWork(double* source)
    {
        new Span<double>(source, WorkPanel.Length).CopyTo(WorkPanel);
        factor.SolveRootTransposed(WorkPanel);
    }

    private void MultiplyWorkByOther(double* target)
    {
        new Span<double>(target, Length * Panel.Width).Clear();
        pencil.Other.AddProduct(target, Work);
    }
}
