namespace FemSeismic.Numerics.Tests;

public class SymmetricPatternTests
{
    // By hand: groups {0, 1}, {2}, {3, 4}; the one clique couples the first and the last.
    [Fact]
    public void A_clique_fills_whole_blocks_of_its_groups()
    {
        var pattern = SymmetricPattern.FromCliques(5, [0, 2], [4, 0], [0, 2, 3, 3, 5]);

        Assert.Equal([0, 4, 7, 8, 10, 11], pattern.ColumnStarts.ToArray());
        Assert.Equal([0, 1, 3, 4, 1, 3, 4, 2, 3, 4, 4], pattern.Rows.ToArray());
        Assert.Equal(-1, pattern.IndexOf(2, 0));
        Assert.Equal(0, Matrices.Definite(pattern, 1)[4, 2]);
    }

    [Fact]
    public void Groups_that_do_not_cover_the_unknowns_are_refused()
    {
        Assert.Throws<ArgumentException>(() => SymmetricPattern.FromCliques(5, [0], [], [0, 2]));
        Assert.Throws<ArgumentException>(() => SymmetricPattern.FromCliques(5, [0], [], [0, 3, 2, 5]));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(12, 8)]
    [InlineData(25, 90)]
    public void Every_entry_is_found_where_it_is_listed_and_multiplies_as_a_dense_matrix_does(int groups, int edges)
    {
        var pattern = Matrices.RandomPattern(groups, edges, groups);
        for (int column = 0; column < pattern.Size; column++)
        {
            int[] rows = pattern.Rows[pattern.ColumnStarts[column]..pattern.ColumnStarts[column + 1]].ToArray();
            Assert.Equal(column, rows[0]);
            Assert.Equal(rows.Order(), rows);
            Assert.Equal(Enumerable.Range(pattern.ColumnStarts[column], rows.Length), rows.Select(row => pattern.IndexOf(column, row)));
        }

        var matrix = Matrices.Definite(pattern, groups);
        double[] x = Matrices.RandomVector(pattern.Size, groups);
        double[] expected = [.. matrix.ToDense().EnumerateRows().Select(row => row.Zip(x, (a, b) => a * b).Sum())];
        Matrices.AssertClose(expected, matrix.Times(x), 1e-14);
    }
}
