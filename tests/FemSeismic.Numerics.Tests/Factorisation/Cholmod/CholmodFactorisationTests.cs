using System.Runtime.CompilerServices;

namespace FemSeismic.Numerics.Tests;

/// <summary>These run alone, since one of them counts the native handles of the whole process.</summary>
[CollectionDefinition(nameof(CholmodFactorisationTests), DisableParallelization = true)]
[Collection(nameof(CholmodFactorisationTests))]
public class CholmodFactorisationTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void CHOLMOD_itself_solves_a_definite_matrix_as_the_default_solver_does(int threads)
    {
        var matrix = Matrices.Definite(Matrices.Grid(10, 10, 10, 6), 1);
        double[] expected = Matrices.RandomVector(11 * matrix.Pattern.Size, 2), x = [.. expected];
        CholmodFactorisation factor = Create(matrix, threads);
        IFactorisation usual = SparseSolver.Analyse(matrix.Pattern, new(SolverKind.Supernodal, 1)).CreateFactorisation();
        usual.Factorise(matrix, Token);
        usual.Solve(expected, 11);

        Assert.Equal(0, factor.Factorise(matrix, Token).NegativePivots);
        factor.Solve(x, 11);
        Assert.False(factor.HasFallenBack);
        Matrices.AssertClose(expected, x, 1e-12);
    }

    [Fact]
    public void It_hands_over_an_indefinite_matrix_takes_the_next_definite_one_and_keeps_it_through_a_count()
    {
        var matrix = Matrices.Definite(Matrices.Grid(4, 4, 4, 3), 1);
        var identity = Matrices.Diagonal(matrix.Pattern, _ => 1);
        CholmodFactorisation factor = Create(matrix, 1);
        foreach (double shift in new[] { 0, 7.5, 0, 7.5, -1 })
        {
            SymmetricMatrix shifted = matrix.Minus(shift, identity);
            double[] expected = Matrices.RandomVector(matrix.Pattern.Size, 3), x = shifted.Times(expected);

            Assert.Equal(shift > 0, factor.Factorise(shifted, Token).NegativePivots > 0);
            Assert.Equal(matrix.Pattern.Size, factor.Inspect(matrix, 1e3, identity, Token).NegativePivots);
            factor.Solve(x);
            Assert.Equal(shift > 0, factor.HasFallenBack);
            Matrices.AssertClose(expected, x, 1e-8);
        }
    }

    [Fact]
    public void All_native_memory_is_freed_once_nothing_refers_to_it()
    {
        NativeBackEnd.Require();
        int during = UseAndForget();
        for (int pass = 0; pass < 2; pass++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        Assert.InRange(during, 2, int.MaxValue);
        Assert.Equal(0, CholmodLibrary.Unreleased());
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int UseAndForget()
    {
        var matrix = Matrices.Definite(Matrices.Grid(4, 4, 4, 3), 1);
        CholmodFactorisation factor = Create(matrix, 1);
        factor.Factorise(new(matrix.Pattern), Token);
        factor.Factorise(matrix, Token);
        factor.Solve(new double[9 * matrix.Pattern.Size], 9);
        int handles = CholmodLibrary.Unreleased();
        GC.KeepAlive(factor);
        return handles;
    }

    private static CholmodFactorisation Create(SymmetricMatrix matrix, int threads) =>
        (CholmodFactorisation)SparseSolver.Analyse(matrix.Pattern, new(BackEnd.Named("Cholmod"), threads)).CreateFactorisation();
}
