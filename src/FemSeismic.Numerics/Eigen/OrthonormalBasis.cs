namespace FemSeismic.Numerics;

/// <summary>
/// Orthonormal vectors, grown a <see cref="Panel"/> at a time by block Gram–Schmidt and Cholesky QR, repeated until a pass changes
/// little. Sums run over segments of rows that depend only on the length, so threads do not change them.
/// </summary>
internal sealed unsafe class OrthonormalBasis : IDisposable
{
    private const int W = Panel.Width;
    private const int MostPasses = 20;

    // Rows of the candidate that stay in the second-level cache while the basis streams past.
    private const int CachedRows = 1024;

    // Panels are allocated 16 MB at a time, so that they can lie on huge pages.
    private const int BufferRows = 1 << 18;

    private readonly PanelKernels kernels = PanelKernels.For(Processor.WidestVector);
    private readonly List<AlignedBuffer> buffers = [];
    private readonly int length;
    private readonly WorkTeam team;
    private readonly int segmentRows;
    private readonly int panelsPerBuffer;
    private double[] negatedParts = [];
    private SeededRandom random = new(0);

    /// <param name="length">A multiple of 8, so that whole panels fill the space.</param>
    public OrthonormalBasis(int length, WorkTeam team)
    {
        (this.length, this.team) = (length, team);
        segmentRows = Math.Max(2048, Panel.RoundUp(length / 128));
        panelsPerBuffer = Math.Clamp(BufferRows / length, 1, length / W + 1);
        Grow();
    }

    /// <summary>Panels in the basis.</summary>
    public int Count { get; private set; }

    public bool IsFull => Count * W == length;

    /// <summary>Where to write the panel that <see cref="Absorb"/> takes next.</summary>
    public double* Candidate => this[Count];

    private int Segments => (length + segmentRows - 1) / segmentRows;

    public double* this[int panel] => buffers[panel / panelsPerBuffer].Start + (long)(panel % panelsPerBuffer) * length * W;

    public void AddRandom()
    {
        for (int lane = 0; lane < W; lane++) Randomise(lane);
        Absorb(0);
    }

    /// <summary>
    /// Adds a panel, unless the basis is full, so that it spans the candidate; random vectors make up for a lack of rank.
    /// Returns the candidate's coordinates, 8 to a basis vector.
    /// </summary>
    /// <param name="firstCoupled">Earlier panels are orthogonal to the candidate but for round-off.</param>
    public double[] Absorb(int firstCoupled)
    {
        if (IsFull) return Project(0);

        // Throughout: original = basis·coordinates + candidate·triangle.
        var coordinates = new double[(Count + 1) * Panel.Square];
        Span<double> triangle = coordinates.AsSpan(Count * Panel.Square);
        for (int i = 0; i < W; i++) triangle[i * W + i] = 1;

        Span<bool> replaced = stackalloc bool[W];
        double negligible = 0;
        for (int pass = 0; pass < MostPasses; pass++)
        {
            double[] removed = Project(pass == 0 ? firstCoupled : 0);
            AddProduct(coordinates, removed, triangle);
            double[] gram = InnerProducts(Count, Count + 1);
            double[] before = SquaredNorms(gram, removed);
            if (!double.IsFinite(LargestOf(before))) throw new EigensolverException("The matrices hold values that are not finite.");
            if (pass == 0) negligible = 1e-17 * Math.Sqrt(LargestOf(before));

            double[] root = CholeskyRoot(gram), previous = triangle.ToArray();
            DivideBy(root);
            triangle.Clear();
            AddProduct(triangle, root, previous);

            bool settled = pass > 0;
            for (int lane = 0; lane < W; lane++)
            {
                bool empty = gram[lane * W + lane] == 0;
                if (!empty && root[lane * W + lane] * root[lane * W + lane] > before[lane] / 2) continue;
                settled = false;
                if (!empty && (replaced[lane] || LargestOf(triangle.Slice(lane * W, W)) > negligible)) continue;
                Randomise(lane);
                triangle.Slice(lane * W, W).Clear();
                replaced[lane] = true;
            }
            if (!settled) continue;

            Count++;
            if (Count == buffers.Count * panelsPerBuffer) Grow();
            return coordinates;
        }
        throw new EigensolverException("The Lanczos vectors could not be made orthogonal.");
    }

    /// <summary>Subtracts from a panel the basis, from panel <paramref name="first"/> on, times coordinates (8 to a vector).</summary>
    public void SubtractCombination(double* target, double[] coordinates, int first) => team.Run(Segments, (segment, _) =>
    {
        fixed (double* weights = coordinates)
        {
            for (int row = segment * segmentRows, end = EndOf(segment); row < end; row += CachedRows)
            {
                for (int panel = first; panel < coordinates.Length / Panel.Square; panel++)
                {
                    kernels.SubtractProduct(target + (long)row * W, this[panel] + (long)row * W,
                        weights + panel * Panel.Square, Math.Min(CachedRows, end - row));
                }
            }
        }
    });

    public void Dispose()
    {
        foreach (AlignedBuffer buffer in buffers) buffer.Dispose();
    }

    private static double LargestOf(ReadOnlySpan<double> values)
    {
        double largest = 0;
        foreach (double value in values) largest = Math.Max(largest, Math.Abs(value));
        return largest;
    }

    private static double[] SquaredNorms(double[] gram, double[] removed)
    {
        var norms = new double[W];
        for (int lane = 0; lane < W; lane++) norms[lane] = gram[lane * W + lane];
        for (int i = 0; i < removed.Length; i++) norms[i % W] += removed[i] * removed[i];
        return norms;
    }

    private static void AddProduct(Span<double> sum, ReadOnlySpan<double> tall, ReadOnlySpan<double> square)
    {
        for (int row = 0; row < tall.Length; row += W)
            for (int k = 0; k < W; k++)
                for (int lane = 0; lane < W; lane++) sum[row + lane] += tall[row + k] * square[k * W + lane];
    }

    // Upper triangular R with Rᵀ·R = gram. Any regular R keeps the span, so a pivot lost in round-off is left for the next pass.
    private static double[] CholeskyRoot(double[] gram)
    {
        var root = new double[Panel.Square];
        for (int i = 0; i < W; i++)
        {
            double pivot = gram[i * W + i], least = 1e-10 * pivot;
            for (int k = 0; k < i; k++) pivot -= root[k * W + i] * root[k * W + i];
            if (pivot <= least)
            {
                root[i * W + i] = least > 0 ? Math.Sqrt(least) : 1;
                continue;
            }

            root[i * W + i] = Math.Sqrt(pivot);
            for (int j = i + 1; j < W; j++)
            {
                double entry = gram[i * W + j];
                for (int k = 0; k < i; k++) entry -= root[k * W + i] * root[k * W + j];
                root[i * W + j] = entry / root[i * W + i];
            }
        }
        return root;
    }

    // By substitution: multiplying by the inverse would lose accuracy with the root's condition.
    private void DivideBy(double[] root) => team.Run(Segments, (segment, _) =>
    {
        int row = segment * segmentRows;
        fixed (double* upper = root) kernels.Divide(Candidate + (long)row * W, upper, EndOf(segment) - row);
    });

    private void Grow() => buffers.Add(new((long)panelsPerBuffer * length * W));

    private int EndOf(int segment) => Math.Min(length, (segment + 1) * segmentRows);

    private void Randomise(int lane)
    {
        double* vector = Candidate + lane;
        double scale = Math.Sqrt(3.0 / length);
        for (long row = 0; row < length; row++) vector[row * W] = scale * random.NextSigned();
    }

    private double[] Project(int first)
    {
        var coordinates = new double[Count * Panel.Square];
        InnerProducts(first, Count).CopyTo(coordinates, first * Panel.Square);
        SubtractCombination(Candidate, coordinates, first);
        return coordinates;
    }

    // Of the panels first..end with the candidate, which itself stands at index Count.
    private double[] InnerProducts(int first, int end)
    {
        var sums = new double[(end - first) * Panel.Square];
        if (negatedParts.Length < Segments * sums.Length) negatedParts = new double[2 * Segments * sums.Length];
        Array.Clear(negatedParts, 0, Segments * sums.Length);
        double* vectors = Candidate;
        team.Run(Segments, (segment, _) =>
        {
            fixed (double* part = negatedParts.AsSpan(segment * sums.Length, sums.Length))
            {
                for (int row = segment * segmentRows, last = EndOf(segment); row < last; row += CachedRows)
                {
                    for (int panel = first; panel < end; panel++)
                    {
                        kernels.SubtractInner(part + (panel - first) * Panel.Square, this[panel] + (long)row * W,
                            vectors + (long)row * W, Math.Min(CachedRows, last - row));
                    }
                }
            }
        });
        for (int segment = 0; segment < Segments; segment++)
            for (int i = 0; i < sums.Length; i++) sums[i] -= negatedParts[segment * sums.Length + i];
        return sums;
    }
}
