using CSparse.Double;

namespace FemSeismic.Numerics;

/// <summary>A minimum degree ordering, and the reordered upper triangle that CSparse reads.</summary>
internal sealed class CSparseSymbolicFactor : ISymbolicFactor
{
    private readonly SymmetricPattern pattern;
    private readonly int[] starts;
    private readonly int[] rows;
    private readonly int[] sources;

    public CSparseSymbolicFactor(SymmetricPattern pattern)
    {
        this.pattern = pattern;
        var tree = new EliminationTree(pattern.Groups, MinimumDegree.Order(pattern.Groups));
        (FactorEntries, Operations) = (tree.Entries, tree.Operations);
        Unknowns = pattern.UnknownsOf(tree.Order);

        int[] place = Permutations.Invert(Unknowns);
        var keys = new long[pattern.EntryCount];
        starts = new int[pattern.Size + 1];
        for (int column = 0; column < pattern.Size; column++)
        {
            for (int entry = pattern.ColumnStarts[column]; entry < pattern.ColumnStarts[column + 1]; entry++)
            {
                int i = place[pattern.Rows[entry]], j = place[column];
                keys[entry] = (long)Math.Max(i, j) * pattern.Size + Math.Min(i, j);
                starts[Math.Max(i, j) + 1]++;
            }
        }
        for (int column = 0; column < pattern.Size; column++) starts[column + 1] += starts[column];
        sources = Permutations.Identity(keys.Length);
        Array.Sort(keys, sources);
        rows = Array.ConvertAll(keys, key => (int)(key % pattern.Size));
    }

    public long FactorEntries { get; }

    public double Operations { get; }

    public MemoryBudget Memory { get; init; } = MemoryBudget.OfMachine;

    /// <summary>The unknowns in order of elimination.</summary>
    public int[] Unknowns { get; }

    public IFactorisation CreateFactorisation()
    {
        Memory.RequireForFactor(FactorEntries * (sizeof(double) + sizeof(int)) + (long)pattern.EntryCount * sizeof(double), pattern.Size);
        return new CSparseFactorisation(this);
    }

    /// <summary>The upper triangle in order of elimination; each column ends with its diagonal entry.</summary>
    public SparseMatrix Reorder(SymmetricMatrix matrix)
    {
        matrix.RequirePattern(pattern);
        return new(pattern.Size, pattern.Size, Array.ConvertAll(sources, source => matrix.Values[source]), rows, starts);
    }
}
