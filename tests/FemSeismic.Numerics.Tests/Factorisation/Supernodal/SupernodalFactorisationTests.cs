namespace FemSeismic.Numerics.Tests;

public class SupernodalFactorisationTests
{
    private const int Vectors = 10;

    public static TheoryData<string> Shapes => ["frame", "odd groups", "rigid floors", "random", "band", "pieces"];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Every_vector_width_agrees_with_CSparse(string shape)
    {
        var matrix = Indefinite(shape);
        var expected = Solve(matrix, SparseSolver.Analyse(matrix.Pattern, new(SolverKind.CSparse, 1)));
        foreach (VectorWidth width in Enum.GetValues<VectorWidth>())
        {
            var (report, x) = Solve(matrix, new SupernodalSymbolicFactor(matrix.Pattern, 2, width));

            Assert.Equal(expected.Report.NegativePivots, report.NegativePivots);
            Matrices.AssertClose(expected.X, x, 1e-12);
        }
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Threads_change_no_bit(string shape)
    {
        var matrix = Indefinite(shape);
        var expected = Solve(matrix, SparseSolver.Analyse(matrix.Pattern, new(SolverKind.Supernodal, 1)));
        foreach (int threads in new[] { 2, 3, 8 })
        {
            var (report, x) = Solve(matrix, SparseSolver.Analyse(matrix.Pattern, new(SolverKind.Supernodal, threads)));

            Assert.Equal(expected.Report, report);
            Assert.Equal(expected.X, x);
        }
    }

    // Large enough for nested dissection and for fronts of several blocks.
    [Fact]
    public void A_large_frame_gives_back_the_vector_it_was_multiplied_by()
    {
        var matrix = Matrices.Definite(Matrices.Grid(11, 11, 14, 6), 1);
        var factor = SparseSolver.Analyse(matrix.Pattern, new(SolverKind.Supernodal, 2)).CreateFactorisation();
        double[] expected = Matrices.RandomVector(matrix.Pattern.Size, 1), x = matrix.Times(expected);

        factor.Factorise(matrix, TestContext.Current.CancellationToken);
        factor.Solve(x);

        Matrices.AssertClose(expected, x, 1e-12);
    }

    [Fact]
    public void Analyses_may_share_one_symbolic_factor()
    {
        var matrix = Indefinite("frame");
        var symbolic = SparseSolver.Analyse(matrix.Pattern, new(SolverKind.Supernodal, 2));
        double[] expected = Solve(matrix, symbolic).X;

        Parallel.For(0, 4, _ => Assert.Equal(expected, Solve(matrix, symbolic).X));
    }

    [Theory]
    [InlineData(2, 2)]
    [InlineData(6, 1)]
    public void Refactorising_and_solving_allocate_nothing(int side, int threads)
    {
        var matrix = Matrices.Definite(Matrices.Grid(side, side, side, 6), 1);
        var factor = SparseSolver.Analyse(matrix.Pattern, new(SolverKind.Supernodal, threads)).CreateFactorisation();
        var x = new double[matrix.Pattern.Size * Vectors];
        long allocated = 0;
        for (int round = 0; round < 2; round++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            factor.Factorise(matrix, CancellationToken.None);
            factor.Solve(x, Vectors);
            allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.Equal(0, allocated);
    }

    // The diagonal still dominates, so no pivoting is needed.
    private static SymmetricMatrix Indefinite(string shape)
    {
        var nodes = Enumerable.Range(0, 320);
        var matrix = Matrices.Definite(shape switch
        {
            "frame" => Matrices.Grid(7, 7, 7, 6),
            "odd groups" => Matrices.Grid(9, 8, 7, 3),
            "rigid floors" => Matrices.Pattern([.. nodes.Select(_ => 3)],
                Matrices.GridEdges(8, 8, 5).Concat(nodes.Select(i => (i / 64 * 64, i)))),
            "random" => Matrices.RandomPattern(300, 900, 1),
            "band" => Matrices.Grid(3, 3, 60, 5),
            _ => Matrices.Pattern([.. nodes.Select(_ => 6)],
                Matrices.GridEdges(4, 4, 20).Where(edge => edge.Item1 / 80 == edge.Item2 / 80)),
        }, 1);
        for (int i = 0; i < matrix.Pattern.Size; i += 7) matrix.Add(i, i, -2 * matrix[i, i]);
        return matrix;
    }

    // An inspection between factorising and solving must leave the factor as it is.
    private static (PivotReport Report, double[] X) Solve(SymmetricMatrix matrix, ISymbolicFactor symbolic)
    {
        var factor = symbolic.CreateFactorisation();
        var report = factor.Factorise(matrix, CancellationToken.None);
        Assert.Equal(0, factor.Inspect(Matrices.Definite(matrix.Pattern, 2), 0, matrix, CancellationToken.None).NegativePivots);
        double[] x = Matrices.RandomVector(matrix.Pattern.Size * Vectors, 1);
        factor.Solve(x, Vectors);
        return (report, x);
    }
}
