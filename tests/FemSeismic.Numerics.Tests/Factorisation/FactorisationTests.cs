using MathNet.Numerics.LinearAlgebra;

namespace FemSeismic.Numerics.Tests;

/// <summary>What all back ends promise.</summary>
public class FactorisationTests
{
    public static TheoryData<string> BackEnds => BackEnd.Names;

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [MemberData(nameof(BackEnds))]
    public void Solutions_agree_with_dense_ones_on_random_graphs(string backEnd)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var matrix = Matrices.Definite(Matrices.RandomPattern(1 + seed, seed * (seed % 4), seed), seed);
            int size = matrix.Pattern.Size, count = 1 + seed % 19;
            double[] x = Matrices.RandomVector(size * count, seed);
            double[] expected = matrix.ToDense().Cholesky().Solve(Matrix<double>.Build.Dense(size, count, [.. x])).ToColumnMajorArray();
            var factor = Create(matrix, backEnd);

            Assert.Equal(0, factor.Factorise(matrix, Token).NegativePivots);
            factor.Solve(x, count);
            Matrices.AssertClose(expected, x, 1e-12);
        }
    }

    // Sylvester's law of inertia, against Math.NET's eigenvalues.
    [Theory]
    [MemberData(nameof(BackEnds))]
    public void Negative_pivots_count_the_negative_eigenvalues(string backEnd)
    {
        var matrix = Matrices.Definite(Matrices.RandomPattern(40, 150, 1), 1);
        var identity = Matrices.Diagonal(matrix.Pattern, _ => 1);
        var eigenvalues = matrix.ToDense().Evd(Symmetricity.Symmetric).D.Diagonal();
        var factor = Create(matrix, backEnd);
        for (int shift = 5; shift <= 40; shift += 5)
        {
            var shifted = matrix.Minus(shift, identity);
            double[] expected = Matrices.RandomVector(matrix.Pattern.Size, shift), x = shifted.Times(expected);

            Assert.Equal(eigenvalues.Count(value => value < shift), factor.Inspect(matrix, shift, identity, Token).NegativePivots);
            Assert.Equal(eigenvalues.Count(value => value < shift), factor.Factorise(shifted, Token).NegativePivots);
            factor.Solve(x);
            Matrices.AssertClose(expected, x, 1e-8);
        }
    }

    // The second chain has lost its support, so its null vector is a rigid translation.
    [Theory]
    [InlineData("Supernodal", 0)]
    [InlineData("Supernodal", 0.37)]
    [InlineData("CSparse", 0)]
    [InlineData("CSparse", 0.37)]
    [InlineData("Cholmod", 0)]
    [InlineData("Cholmod", 0.37)]
    public void A_mechanism_is_reported_and_a_solve_gives_its_shape(string backEnd, double unevenness)
    {
        var matrix = Matrices.Chains(3, 20, i => i == 20 ? 0 : 1 + unevenness * (i % 5));
        var factor = Create(matrix, backEnd);
        var report = factor.Factorise(matrix, Token);
        double[] x = [.. Enumerable.Repeat(1.0, 60)];
        factor.Solve(x);

        Assert.InRange(report.WeakestRatio, 0, 1e-14);
        Assert.InRange(report.WeakestUnknown, 20, 39);
        Matrices.AssertClose([.. Enumerable.Range(0, 60).Select(i => i / 20 == 1 ? 1.0 : 0)], [.. x.Select(entry => entry / x[20])], 1e-9);
    }

    [Theory]
    [MemberData(nameof(BackEnds))]
    public void A_zero_diagonal_entry_is_the_weakest_and_the_solution_stays_finite(string backEnd)
    {
        var matrix = Matrices.Diagonal(Matrices.Grid(3, 3, 1, 2), i => i == 7 ? 0 : 1e6);
        var factor = Create(matrix, backEnd);
        double[] x = [.. Enumerable.Repeat(1.0, 18)];

        Assert.Equal(new(0, 7, 0), factor.Factorise(matrix, Token));
        factor.Solve(x);
        Assert.InRange(x[7] / x[0], 1e12, 1e18);
    }

    [Theory]
    [MemberData(nameof(BackEnds))]
    public void A_value_that_is_not_a_number_is_reported_and_does_not_spoil_the_next_factor(string backEnd)
    {
        var pattern = Matrices.Grid(4, 4, 2, 3);
        SymmetricMatrix spoilt = Matrices.Definite(pattern, 1), sound = Matrices.Definite(pattern, 1);
        spoilt.Add(4, 3, double.NaN);
        var factor = Create(sound, backEnd);
        double[] expected = Matrices.RandomVector(pattern.Size, 1), x = sound.Times(expected);

        Assert.Equal(0, factor.Factorise(spoilt, Token).WeakestRatio);
        factor.Solve([.. x]);
        factor.Factorise(sound, Token);
        factor.Solve(x);
        Matrices.AssertClose(expected, x, 1e-13);
    }

    // By hand: the second pivot of [[4, 2], [2, 2]] is half its diagonal entry in either order.
    [Theory]
    [MemberData(nameof(BackEnds))]
    public void The_weakest_ratio_is_pivot_over_diagonal(string backEnd)
    {
        var matrix = Matrices.Chains(1, 2, _ => 2);

        Near.Relative(0.5, Create(matrix, backEnd).Factorise(matrix, Token).WeakestRatio);
    }

    [Theory]
    [MemberData(nameof(BackEnds))]
    public void A_matrix_may_have_no_unknowns(string backEnd)
    {
        var matrix = new SymmetricMatrix(SymmetricPattern.FromCliques(0, [0], [], [0]));
        var factor = Create(matrix, backEnd);

        Assert.Equal(new(0, -1, 1), factor.Factorise(matrix, Token));
        factor.Solve([], 4);
    }

    [Theory]
    [MemberData(nameof(BackEnds))]
    public void A_cancelled_factorisation_leaves_no_factor(string backEnd)
    {
        var matrix = Matrices.Definite(Matrices.Grid(6, 6, 6, 6), 1);
        var factor = Create(matrix, backEnd);
        factor.Factorise(matrix, Token);

        Assert.Throws<OperationCanceledException>(() => factor.Factorise(matrix, new(canceled: true)));
        Assert.Throws<InvalidOperationException>(() => factor.Solve(new double[matrix.Pattern.Size]));
    }

    [Theory]
    [MemberData(nameof(BackEnds))]
    public void Another_pattern_or_a_short_vector_is_refused(string backEnd)
    {
        var matrix = Matrices.Chains(1, 5, _ => 1);
        var factor = Create(matrix, backEnd);
        factor.Factorise(matrix, Token);

        Assert.Throws<ArgumentOutOfRangeException>(() => factor.Solve(new double[9], 2));
        Assert.Throws<ArgumentException>(() => factor.Factorise(Matrices.Chains(1, 6, _ => 1), Token));
    }

    private static IFactorisation Create(SymmetricMatrix matrix, string backEnd) =>
        SparseSolver.Analyse(matrix.Pattern, new(BackEnd.Named(backEnd), 2)).CreateFactorisation();
}
