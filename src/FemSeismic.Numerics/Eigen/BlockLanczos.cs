namespace FemSeismic.Numerics;

/// <summary>
/// Block Lanczos on a <see cref="LanczosOperator"/> C. Panels wait in a queue to be multiplied by C, so a random one added to it widens
/// the block for good.
/// </summary>
internal sealed unsafe class BlockLanczos : IDisposable
{
    private const int W = Panel.Width;

    private readonly LanczosOperator transform;
    private readonly OrthonormalBasis basis;

    // For each panel multiplied so far, the coordinates of the product in the basis.
    private readonly List<double[]> products = [];
    private double[] matrix = [];

    public BlockLanczos(Pencil pencil, IFactorisation factor, WorkTeam team)
    {
        transform = LanczosOperator.For(pencil, factor);
        basis = new(transform.Length, team);
        transform.Start(basis.Candidate);
        basis.Absorb(firstCoupled: 0);
    }

    /// <summary>Of the subspace that the Ritz values come from.</summary>
    public int Dimension => products.Count * W;

    public int BlockWidth => (basis.Count - products.Count) * W;

    /// <summary>The subspace is the whole space, so the Ritz values are all the eigenvalues.</summary>
    public bool IsComplete => BlockWidth == 0;

    /// <summary>The memory that a step adds.</summary>
    public long StepBytes => (long)transform.Length * W * sizeof(double);

    public void Step()
    {
        transform.Multiply(basis[products.Count], basis.Candidate);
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

        double[] values = Diagonalise(coupling, width);
        var residuals = new double[Dimension];
        for (int i = 0; i < Dimension; i++)
        {
            double sum = 0;
            foreach (double part in coupling.AsSpan(i * width, width)) sum += part * part;
            residuals[i] = Math.Sqrt(sum);
        }
        return new(values, residuals);
    }

    /// <summary>The pairs of the largest Ritz values.</summary>
    public Eigenpairs Extract(int count, double shift, bool exhausted)
    {
        var ritzVectors = new double[Dimension * Dimension];
        for (int i = 0; i < Dimension; i++) ritzVectors[i * Dimension + i] = 1;
        Diagonalise(ritzVectors, Dimension);

        var values = new double[count];
        var vectors = new double[count][];
        for (int first = 0; first < count; first += W)
        {
            int lanes = Math.Min(W, count - first);
            var coordinates = new double[Dimension * W];
            for (int lane = 0; lane < lanes; lane++)
                for (int i = 0; i < Dimension; i++) coordinates[i * W + lane] = ritzVectors[(first + lane) * Dimension + i];

            new Span<double>(basis.Candidate, transform.Length * W).Clear();
            basis.SubtractCombination(basis.Candidate, coordinates, 0);

            // A Rayleigh quotient keeps the digits of a stiff mode that the Ritz value loses beside the largest.
            double[] quotients = transform.Recover(basis.Candidate);
            for (int lane = 0; lane < lanes; lane++)
                (values[first + lane], vectors[first + lane]) = (shift + 1 / quotients[lane], Normalised(lane, quotients[lane]));
        }

        // Within a cluster the quotients need not keep the Ritz values' order.
        for (int i = 1; i < count; i++)
            for (int j = i; j > 0 && values[j] < values[j - 1]; j--)
                (values[j], values[j - 1], vectors[j], vectors[j - 1]) = (values[j - 1], values[j], vectors[j - 1], vectors[j]);
        return new(values, vectors, exhausted);
    }

    public void Dispose()
    {
        basis.Dispose();
        transform.Dispose();
    }

    // A recovered vector, scaled to xᵀ·B·x = 1 with its largest entry positive.
    private double[] Normalised(int lane, double quotient)
    {
        if (!(quotient > 0)) throw new EigensolverException("An eigenvalue was lost in round-off: the matrices are too ill-conditioned.");

        var vector = new double[transform.Size];
        double* x = transform.Work + lane;
        double largest = 0;
        for (int i = 0; i < vector.Length; i++)
        {
            vector[i] = x[i * W];
            if (Math.Abs(vector[i]) > Math.Abs(largest)) largest = vector[i];
        }
        double scale = Math.CopySign(1 / Math.Sqrt(quotient), largest);
        for (int i = 0; i < vector.Length; i++) vector[i] *= scale;
        return vector;
    }

    private double Projection(int row, int column)
    {
        double[] product = products[column / W];
        return row * W < product.Length ? product[row * W + column % W] : 0;
    }

    private double[] Diagonalise(double[] tracked, int width)
    {
        int n = Dimension;
        if (matrix.Length < n * n) matrix = new double[2L * n * n];
        for (int column = 0; column < n; column++)
            for (int row = column; row < n; row++) matrix[row * n + column] = matrix[column * n + row] = Projection(row, column);
        return DenseEigenproblem.Solve(matrix, n, tracked, width);
    }
}
