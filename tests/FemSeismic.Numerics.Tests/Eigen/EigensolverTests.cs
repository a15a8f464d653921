using MathNet.Numerics.LinearAlgebra;

namespace FemSeismic.Numerics.Tests;

public class EigensolverTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 2)]
    [InlineData(8, 8)]
    [InlineData(17, 17)]
    [InlineData(100, 100)]
    [InlineData(3000, 25)]
    public void A_spring_chain_has_its_closed_form_eigenvalues(int length, int count)
    {
        var stiffness = Matrices.Chains(1, length, _ => 300);
        var pairs = Solve(stiffness, Matrices.Diagonal(stiffness.Pattern, _ => 2), count);

        Assert.Equal(count, pairs.Values.Length);
        Assert.Equal(count == length, pairs.Exhausted);
        for (int i = 0; i < count; i++) Near.Relative(150 * ChainValue(length, i), pairs.Values[i], 1e-9);
    }

    [Theory]
    [InlineData(2, 40, 3, 4)]
    [InlineData(12, 30, 1, 12)]
    [InlineData(12, 200, 13, 24)]
    [InlineData(50, 40, 3, 50)]
    [InlineData(50, 3, 51, 100)]
    [InlineData(150, 1, 2, 150)]
    public void A_cluster_wider_than_the_block_is_returned_whole(int chains, int length, int count, int expected)
    {
        var stiffness = Matrices.Chains(chains, length, _ => 1);
        var pairs = Solve(stiffness, Matrices.Diagonal(stiffness.Pattern, _ => 1), count);

        Assert.Equal(expected, pairs.Values.Length);
        for (int i = 0; i < expected; i++) Near.Relative(ChainValue(length, i / chains), pairs.Values[i], 1e-10);
    }

    // Massless springs in series: 400 of stiffness 400 make one of stiffness 1.
    [Theory]
    [InlineData(2, false)]
    [InlineData(3, true)]
    [InlineData(int.MaxValue, true)]
    public void Three_masses_give_three_modes_at_most(int count, bool exhausted)
    {
        var stiffness = Matrices.Chains(1, 1200, _ => 400);
        var pairs = Solve(stiffness, Matrices.Diagonal(stiffness.Pattern, i => i % 400 == 399 ? 1 : 0), count);

        Assert.Equal(Math.Min(count, 3), pairs.Values.Length);
        Assert.Equal(exhausted, pairs.Exhausted);
        for (int i = 0; i < pairs.Values.Length; i++) Near.Relative(ChainValue(3, i), pairs.Values[i], 1e-10);
    }

    [Theory]
    [InlineData(1e8)]
    [InlineData(1e6)]
    public void Stiff_modes_keep_their_digits(double ratio)
    {
        var stiffness = Matrices.Chains(2, 10, i => i < 10 ? 1 : ratio);
        var pairs = Solve(stiffness, Matrices.Diagonal(stiffness.Pattern, _ => 1), 30);

        Assert.Equal(20, pairs.Values.Length);
        for (int i = 0; i < 20; i++) Near.Relative((i < 10 ? 1 : ratio) * ChainValue(10, i % 10), pairs.Values[i], 1e-10);
    }

    // Enough lumped masses for the condensed form. Two springs of 600 in series make one of 300, and masses of 2 then give 150 times
    // the unit chain's values. Twelve equal chains have clusters wider than the block.
    [Theory]
    [InlineData(11, 911, 1, 11, "Supernodal")]
    [InlineData(12, 840, 13, 24, "Supernodal")]
    [InlineData(5, 2001, 6, 10, "CSparse")]
    [InlineData(5, 2001, 6, 10, "Cholmod")]
    public void Many_lumped_masses_between_massless_unknowns_have_their_closed_form_eigenvalues(
        int chains, int masses, int count, int expected, string backEnd)
    {
        var stiffness = Matrices.Chains(chains, 2 * masses, _ => 600);
        var mass = Matrices.Diagonal(stiffness.Pattern, i => 2 * (i % 2));
        var pairs = Solve(stiffness, mass, count, BackEnd.Named(backEnd), threads: 2);

        Assert.Equal(expected, pairs.Values.Length);
        for (int i = 0; i < expected; i++) Near.Relative(150 * ChainValue(masses, i / chains), pairs.Values[i], 1e-8);
    }

    // A mass of its own on a soft spring puts the first eigenvalue 10⁸ times under the chains'.
    [Fact]
    public void A_very_soft_mode_does_not_spoil_those_of_many_lumped_masses()
    {
        const int Masses = 2001, Length = 2 * Masses;
        double soft = 1e-8 * ChainValue(Masses, 0);
        var stiffness = Matrices.Chains(6, Length, i => i == 0 ? soft : i < Length ? 0 : 2);
        for (int i = 1; i < Length; i++) stiffness.Add(i, i, 1);
        var pairs = Solve(stiffness, Matrices.Diagonal(stiffness.Pattern, i => i == 0 ? 1 : i < Length ? 0 : i % 2), 6);

        Assert.Equal(6, pairs.Values.Length);
        for (int i = 0; i < 6; i++) Near.Relative(i == 0 ? soft : ChainValue(Masses, 0), pairs.Values[i], 1e-8);
    }

    // An eccentric point mass is m·v·vᵀ: one mode, though it fills a block and round-off spoils its rank.
    [Fact]
    public void Round_off_in_a_singular_mass_block_makes_no_mode()
    {
        var stiffness = Matrices.Definite(Matrices.Grid(4, 4, 3, 3), 1);
        var mass = new SymmetricMatrix(stiffness.Pattern);
        double[] arm = [1, 0.3, 17.1];
        foreach (int node in new[] { 5, 20, 47 })
            for (int i = 0; i < 3; i++)
                for (int j = 0; j <= i; j++) mass.Add(3 * node + i, 3 * node + j, 0.7 * arm[i] * arm[j]);

        var pairs = Solve(stiffness, mass, 9);

        Assert.Equal(3, pairs.Values.Length);
        Assert.True(pairs.Exhausted);
        AssertAgreesWithDense(stiffness, mass, pairs);
    }

    [Theory]
    [InlineData(0.0, "Supernodal")]
    [InlineData(0.5, "Supernodal")]
    [InlineData(1.1, "Supernodal")]
    [InlineData(0.5, "CSparse")]
    [InlineData(0.0, "Cholmod")]
    [InlineData(1.1, "Cholmod")]
    public void Consistent_and_indefinite_matrices_agree_with_a_dense_solution(double lessDiagonal, string backEnd)
    {
        var stiffness = Matrices.Definite(Matrices.Grid(4, 4, 4, 3), 2);
        var other = Matrices.Definite(stiffness.Pattern, 3);
        for (int i = 0; i < other.Pattern.Size; i++) other.Add(i, i, -2 * lessDiagonal * other[i, i] * (i % 2));

        var pairs = Solve(stiffness, other, 10, BackEnd.Named(backEnd));

        Assert.Equal(10, pairs.Values.Length);
        AssertAgreesWithDense(stiffness, other, pairs);
    }

    [Fact]
    public void Random_pencils_agree_with_a_dense_solution()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var stiffness = Matrices.Definite(Matrices.RandomPattern(random.Next(1, 40), random.Next(80), seed), seed);
            var other = RandomOther(stiffness.Pattern, seed % 4, random);
            int count = random.Next(1, 2 + stiffness.Pattern.Size / random.Next(1, 5));
            double[] inverses = DenseInverseEigenvalues(stiffness, other);
            int existing = inverses.Count(value => value > 1e-13 * inverses.Max(Math.Abs));

            var pairs = Solve(stiffness, other, count);

            Assert.Equal(Math.Min(count, existing), pairs.Values.Length);
            Assert.Equal(count >= existing, pairs.Exhausted);
            for (int i = 0; i < pairs.Values.Length; i++) Near.Relative(1 / inverses[i], pairs.Values[i], 1e-8);
        }
    }

    [Theory]
    [InlineData(1, 4, 4)]
    [InlineData(1e6, 4, 4)]
    [InlineData(1, 9, 5)]
    [InlineData(1e6, 9, 5)]
    public void A_few_positive_eigenvalues_are_found_among_many_larger_negative_ones(double tension, int count, int expected)
    {
        var stiffness = Matrices.Chains(60, 5, _ => 1);
        var pairs = Solve(stiffness, Matrices.Diagonal(stiffness.Pattern, i => i < 5 ? 1 : -tension * (1 + i / 100.0)), count);

        Assert.Equal(expected, pairs.Values.Length);
        Assert.Equal(expected == 5, pairs.Exhausted);
        for (int i = 0; i < expected; i++) Near.Relative(ChainValue(5, i), pairs.Values[i], 1e-10);
    }

    // A taut string on a soft support: its rigid translation is a null vector of B only up to round-off.
    [Fact]
    public void Tension_alone_has_no_positive_eigenvalue()
    {
        var stiffness = Matrices.Chains(1, 3000, i => i == 0 ? 1e-4 : 1);
        var other = new SymmetricMatrix(stiffness.Pattern);
        for (int i = 1; i < 3000; i++) other.AddSpring(i - 1, i, -1 - Math.Sin(i) / 3);

        var pairs = Solve(stiffness, other, 3);

        Assert.Empty(pairs.Values);
        Assert.True(pairs.Exhausted);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    public void Without_mass_there_are_no_modes(int length)
    {
        var stiffness = Matrices.Chains(1, length, _ => 1);
        var pairs = Solve(stiffness, new(stiffness.Pattern), 3);

        Assert.Empty(pairs.Values);
        Assert.True(pairs.Exhausted);
    }

    // K = D·T·D and B = D² have the eigenvalues of T, whatever units D gives each unknown.
    [Fact]
    public void Units_of_the_unknowns_do_not_matter()
    {
        var stiffness = Matrices.Chains(1, 200, _ => 1);
        static double Unit(int unknown) => Math.Pow(10, 3 * (unknown % 5) - 6);
        for (int i = 0; i < 200; i++)
            for (int j = Math.Max(0, i - 1); j <= i; j++) stiffness.Values[stiffness.Pattern.IndexOf(i, j)] *= Unit(i) * Unit(j);

        var pairs = Solve(stiffness, Matrices.Diagonal(stiffness.Pattern, i => Unit(i) * Unit(i)), 12);

        Assert.Equal(12, pairs.Values.Length);
        for (int i = 0; i < 12; i++) Near.Relative(ChainValue(200, i), pairs.Values[i], 1e-10);
    }

    // A link 1e10 times stiffer than the springs blurs equal eigenvalues and the count alike. Each pair acts as one mass.
    [Fact]
    public void Nearly_rigid_links_do_not_unsettle_the_count()
    {
        var stiffness = Matrices.Chains(12, 40, i => i % 2 == 0 ? 1 : 1e10 * (1 + Math.Sin(i) / 2));
        var symbolic = SparseSolver.Analyse(stiffness.Pattern, new(SolverKind.Supernodal, 1));
        var factor = symbolic.CreateFactorisation();
        factor.Factorise(stiffness, CancellationToken.None);
        var mass = Matrices.Diagonal(stiffness.Pattern, _ => 0.5);

        var pairs = Eigensolver.Lowest(stiffness, mass, symbolic, factor, 15, 1, CancellationToken.None);

        Assert.InRange(pairs.Values.Length, 15, 24);
        for (int i = 0; i < pairs.Values.Length; i++) Near.Relative(ChainValue(20, i / 12), pairs.Values[i], 1e-3);
    }

    [Theory]
    [InlineData(2000)]
    [InlineData(5100)]
    public void Threads_change_no_bit(int length)
    {
        var stiffness = Matrices.Chains(3, length, i => 1 + i % 7);
        var mass = Matrices.Diagonal(stiffness.Pattern, i => i % 3);

        Eigenpairs one = Solve(stiffness, mass, 6, threads: 1), three = Solve(stiffness, mass, 6, threads: 3);

        Assert.Equal(one.Values, three.Values);
        Assert.Equal(one.Vectors, three.Vectors);
    }

    [Fact]
    public void A_count_that_never_agrees_is_an_error()
    {
        var pattern = Matrices.Grid(60, 1, 1, 1);
        SymmetricMatrix stiffness = Matrices.Diagonal(pattern, _ => 1e30), mass = Matrices.Diagonal(pattern, _ => 1);
        var symbolic = SparseSolver.Analyse(pattern, new(SolverKind.Supernodal, 1));
        var factorOfAnother = symbolic.CreateFactorisation();
        factorOfAnother.Factorise(Matrices.Diagonal(pattern, i => 1 + i), TestContext.Current.CancellationToken);

        var error = Assert.Throws<EigensolverException>(
            () => Eigensolver.Lowest(stiffness, mass, symbolic, factorOfAnother, 3, 1, TestContext.Current.CancellationToken));

        Assert.Contains("inertia count", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_mass_that_is_not_a_number_is_an_error()
    {
        var stiffness = Matrices.Chains(1, 30, _ => 1);

        Assert.Throws<EigensolverException>(() => Solve(stiffness, Matrices.Diagonal(stiffness.Pattern, i => i == 4 ? double.NaN : 1), 3));
    }

    // Closed form for n unit masses on unit springs, fixed at one end: λ = 4·sin²((2j − 1)·π / (4n + 2)).
    private static double ChainValue(int length, int index) => 4 * Math.Pow(Math.Sin((2 * index + 1) * Math.PI / (4 * length + 2)), 2);

    // Lumped masses over four decades; springs in tension or compression, even or mostly in tension; or blocks with a zero diagonal.
    private static SymmetricMatrix RandomOther(SymmetricPattern pattern, int kind, Random random)
    {
        if (kind == 0) return Matrices.Diagonal(pattern, _ => random.Next(3) == 0 ? Math.Pow(10, -4 * random.NextDouble()) : 0);

        var other = new SymmetricMatrix(pattern);
        for (int column = 0; column < pattern.Size; column++)
        {
            foreach (int row in pattern.Rows[(pattern.ColumnStarts[column] + 1)..pattern.ColumnStarts[column + 1]])
            {
                if (random.Next(12) > 0) continue;
                double value = 0.1 + random.NextDouble();
                if (kind == 3) other.Add(row, column, value);
                else other.AddSpring(row, column, random.Next(3) == 0 ? value : kind == 1 ? -value : -1000 * value);
            }
        }
        return other;
    }

    // Math.NET's eigenvalues of L⁻¹·B·L⁻ᵀ, descending.
    private static double[] DenseInverseEigenvalues(SymmetricMatrix stiffness, SymmetricMatrix other)
    {
        var inverse = stiffness.ToDense().Cholesky().Factor.Inverse();
        return [.. (inverse * other.ToDense() * inverse.Transpose()).Evd(Symmetricity.Symmetric).D.Diagonal().OrderDescending()];
    }

    private static void AssertAgreesWithDense(SymmetricMatrix stiffness, SymmetricMatrix other, Eigenpairs pairs)
    {
        double[] inverses = DenseInverseEigenvalues(stiffness, other);
        for (int i = 0; i < pairs.Values.Length; i++) Near.Relative(1 / inverses[i], pairs.Values[i], 1e-10);
    }

    // Also checks the residuals, the scaling and orthogonality, and that the factor survives.
    private static Eigenpairs Solve(
        SymmetricMatrix stiffness, SymmetricMatrix other, int count, SolverKind kind = SolverKind.Supernodal, int threads = 1)
    {
        var symbolic = SparseSolver.Analyse(stiffness.Pattern, new(kind, threads));
        var factor = symbolic.CreateFactorisation();
        factor.Factorise(stiffness, TestContext.Current.CancellationToken);
        double[] before = Matrices.RandomVector(stiffness.Pattern.Size, 0), after = [.. before];
        factor.Solve(before);

        var pairs = Eigensolver.Lowest(stiffness, other, symbolic, factor, count, threads, TestContext.Current.CancellationToken);

        factor.Solve(after);
        Assert.Equal(before, after);
        for (int i = 0; i < pairs.Values.Length; i++)
        {
            double[] product = other.Times(pairs.Vectors[i]);
            Matrices.AssertClose([.. product.Select(entry => entry * pairs.Values[i])], stiffness.Times(pairs.Vectors[i]), 1e-5);
            for (int j = 0; j <= i; j++) Assert.Equal(i == j ? 1 : 0, product.Zip(pairs.Vectors[j], (a, b) => a * b).Sum(), 1e-6);
        }
        return pairs;
    }
}
