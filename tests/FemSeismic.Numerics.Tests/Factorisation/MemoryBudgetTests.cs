namespace FemSeismic.Numerics.Tests;

public class MemoryBudgetTests
{
    private const long MB = 1 << 20;

    public static TheoryData<string> BackEnds => BackEnd.Names;

    // A dense triangle of 1,000 columns is 500,500 doubles, or 3.8 MB, however it is stored.
    [Theory]
    [MemberData(nameof(BackEnds))]
    public void A_factor_is_refused_only_if_it_does_not_fit_beside_what_is_in_use(string backEnd)
    {
        var matrix = Matrices.Definite(Matrices.Pattern([1000], []), 1);
        ISymbolicFactor With(long inUse) =>
            SparseSolver.Analyse(matrix.Pattern, new(BackEnd.Named(backEnd), 1) { Memory = new(100 * MB, () => inUse) });
        ISymbolicFactor tight = With(97 * MB), roomy = With(60 * MB);

        string refusal = Assert.Throws<InsufficientMemoryException>(tight.CreateFactorisation).Message;
        Assert.Matches(@"1000 unknowns would need about 1\d\d MB of memory, counting the 97 MB .* limit here is 100 MB", refusal);
        Assert.Equal(0, roomy.CreateFactorisation().Factorise(matrix, TestContext.Current.CancellationToken).NegativePivots);
    }

    // 300 modes of 5,000 unknowns are 11 MB by themselves.
    [Fact]
    public void Modes_that_do_not_fit_are_refused_though_the_factor_fits()
    {
        CancellationToken token = TestContext.Current.CancellationToken;
        SymmetricMatrix stiffness = Matrices.Chains(1, 5000, _ => 1), mass = Matrices.Diagonal(stiffness.Pattern, _ => 1);
        var symbolic = SparseSolver.Analyse(stiffness.Pattern, new(SolverKind.Supernodal, 1) { Memory = new(10 * MB, () => 0) });
        IFactorisation factor = symbolic.CreateFactorisation();
        factor.Factorise(stiffness, token);
        Eigenpairs Lowest(int count) => Eigensolver.Lowest(stiffness, mass, symbolic, factor, count, 1, token);

        Assert.Contains("Finding 300 modes", Assert.Throws<InsufficientMemoryException>(() => Lowest(300)).Message);
        Assert.Equal(3, Lowest(3).Values.Length);
    }

    [Fact]
    public void The_message_adds_what_is_in_use_and_gives_large_sizes_in_GB()
    {
        var budget = new MemoryBudget(8192 * MB, () => 512 * MB);

        budget.RequireForFactor(7680 * MB, 5);
        Assert.EndsWith("about 10.50 GB of memory, counting the 512 MB already in use, and the limit here is 8.00 GB.",
            Assert.Throws<InsufficientMemoryException>(() => budget.RequireForFactor(10240 * MB, 5)).Message);
    }
}
