namespace FemSeismic.Numerics;

/// <summary>
/// Block Lanczos on C = G⁻¹·B·G⁻ᵀ, where K − shift·B = G·Gᵀ. C is symmetric whatever the rank and the signs of B, and its eigenvalues
/// are 1/(λ − shift). Panels wait in a queue to be multiplied by C, so a random one added to it widens the block for good.
/// </summary>
internal sealed unsafe class BlockLanczos : IDisposable
{
    private const int W = Panel.Width;

    private readonly CompressedMatrix other;
    private readonly IFactorisation factor;
    private readonly int size;
    private readonly int entries;
    private readonly OrthonormalBasis basis;
    private readonly AlignedBuffer work;

    // For each panel multiplied so far, the coordinates of the product in the basis.
    private readonly List<double[]> products = [];

    public BlockLanczos(Pencil pencil, IFactorisation factor, WorkTeam team)
    {
        (other, size) = (pencil.Other, pencil.Size);
        this.factor = factor;
        entries = checked(Panel.RoundUp(size) * W);
        basis = new(Panel.RoundUp(size), team);
        work = new(entries);
        basis.AddRandom();
    }

    /// <summary>Of the subspace that the Ritz values come from.</summary>
    public int Dimension => products.Count * W;

    public int BlockWidth => (basis.Count - products.Count) * W;

    /// <summary>The subspace is the whole space, so the Ritz values are all the eigenvalues.</summary>
    public bool IsComplete => BlockWidth == 0;

    public void Step()
    {
        new Span<double>(basis[products.Count], entries).CopyTo(new(work.Start, entries));
        factor.SolveRootTransposed(new(work.Start, size * W));
        MultiplyWorkByOther();
        factor.SolveRoot(new(basis.Candidate, size * W));
        products.Add(basis.Absorb(firstCoupled: Math.Max(0, products.Count - BlockWidth / W)));
    }

    /// <summary>A block finds no more copies of a repeated eigenvalue than it has vectors.</summary>
    public void Widen(int vectors)
    {
        for (int i = 0; i < Panel.CountFor(vectors) && !basis.IsFull; i++) basis.AddRandom();
    }

    public RitzValues Estimate()
    {
        int width = BlockWidth;
        var coupling = new double[Dimension * width];
        for (int column = 0; column < Dimension; column++)
            for (int i = 0; i < width; i++) coupling[column * width + i] = Projection(Dimension + i, column);

        var (values, order) = Diagonalise(coupling, width);
        var residuals = new double[Dimension];
        for (int i = 0; i < Dimension; i++)
        {
            double sum = 0;
            foreach (double part in coupling.AsSpan(order[i] * width, width)) sum += part * part;
            residuals[i] = Math.Sqrt(sum);
        }
        return new(values, residuals);
    }

    /// <summary>The pairs of the largest Ritz values.</summary>
    public Eigenpairs Extract(int count, double shift, bool exhausted)
    {
        var ritzVectors = new double[Dimension * Dimension];
        for (int i = 0; i < Dimension; i++) ritzVectors[i * Dimension + i] = 1;
        int[] order = Diagonalise(ritzVectors, Dimension).Order;

        var values = new double[count];
        var vectors = new double[count][];
        for (int first = 0; first < count; first += W)
        {
            int lanes = Math.Min(W, count - first);
            var coordinates = new double[Dimension * W];
            for (int lane = 0; lane < lanes; lane++)
                for (int i = 0; i < Dimension; i++) coordinates[i * W + lane] = ritzVectors[order[first + lane] * Dimension + i];

            new Span<double>(work.Start, entries).Clear();
            basis.SubtractCombination(work.Start, coordinates, 0);
            factor.SolveRootTransposed(new(work.Start, size * W));
            MultiplyWorkByOther();
            for (int lane = 0; lane < lanes; lane++) (values[first + lane], vectors[first + lane]) = PairInWork(lane, shift);
        }

        order = Descending(Array.ConvertAll(values, value => -value));
        return new(Array.ConvertAll(order, i => values[i]), Array.ConvertAll(order, i => vectors[i]), exhausted);
    }

    public void Dispose()
    {
        basis.Dispose();
        work.Dispose();
    }

    // An insertion sort: stable, and the values arrive nearly in order.
    private static int[] Descending(double[] values)
    {
        var order = new int[values.Length];
        for (int i = 0; i < order.Length; i++)
        {
            int place = i;
            for (; place > 0 && values[order[place - 1]] < values[i]; place--) order[place] = order[place - 1];
            order[place] = i;
        }
        return order;
    }

    // The Rayleigh quotient keeps the digits of a stiff mode that its Ritz value loses beside the largest. The largest entry is positive.
    private (double Value, double[] Vector) PairInWork(int lane, double shift)
    {
        double* x = work.Start + lane, product = basis.Candidate + lane;
        double quotient = 0, largest = 0;
        for (int i = 0; i < size; i++)
        {
            quotient += x[i * W] * product[i * W];
            if (Math.Abs(x[i * W]) > Math.Abs(largest)) largest = x[i * W];
        }
        if (!(quotient > 0)) throw new EigensolverException("An eigenvalue was lost in round-off: the matrices are too ill-conditioned.");

        double scale = Math.CopySign(1 / Math.Sqrt(quotient), largest);
        var vector = new double[size];
        for (int i = 0; i < size; i++) vector[i] = scale * x[i * W];
        return (shift + 1 / quotient, vector);
    }

    private void MultiplyWorkByOther()
    {
        new Span<double>(basis.Candidate, entries).Clear();
        other.AddProduct(basis.Candidate, work.Start);
    }

    private double Projection(int row, int column)
    {
        double[] product = products[column / W];
        return row * W < product.Length ? product[row * W + column % W] : 0;
    }

    private (double[] Values, int[] Order) Diagonalise(double[] tracked, int width)
    {
        int n = Dimension;
        var matrix = new double[n * n];
        for (int column = 0; column < n; column++)
            for (int row = column; row < n; row++) matrix[row * n + column] = matrix[column * n + row] = Projection(row, column);

        double[] values = DenseEigenproblem.Solve(matrix, n, tracked, width);
        int[] order = Descending(values);
        return (Array.ConvertAll(order, i => values[i]), order);
    }
}
