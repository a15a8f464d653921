namespace FemSeismic.Numerics.Tests;

public class OrderingTests
{
    public static TheoryData<string> Shapes => ["grid", "pieces", "isolated", "star", "clique", "floors", "path"];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Both_orderings_are_permutations_whatever_the_threads(string shape)
    {
        Graph graph = GraphOf(shape);
        int[] dissected = NestedDissection.Order(graph, 1);

        Assert.Equal(Enumerable.Range(0, graph.Count), dissected.Order());
        Assert.Equal(dissected, NestedDissection.Order(graph, 3));
        Assert.Equal(Enumerable.Range(0, graph.Count), MinimumDegree.Order(graph).Order());
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void No_edge_crosses_a_separator(string shape)
    {
        Graph graph = GraphOf(shape);
        byte[] sides = SeparatorSearch.Find(graph, 1).Sides;

        Assert.DoesNotContain(Enumerable.Range(0, graph.Count),
            vertex => sides[vertex] == Bisection.Left && graph.Neighbours(vertex).ToArray().Any(other => sides[other] == Bisection.Right));
    }

    [Fact]
    public void A_long_grid_is_cut_by_no_more_than_its_cross_section() =>
        Assert.InRange(SeparatorSearch.Find(Matrices.Grid(7, 7, 30, 1).Groups, 1).WeightOf(Bisection.Separator), 1, 49);

    [Fact]
    public void Dissection_is_chosen_for_a_large_frame_and_beats_minimum_degree()
    {
        Graph graph = Matrices.Grid(13, 13, 30, 6).Groups;
        var byDegree = new EliminationTree(graph, MinimumDegree.Order(graph));

        Assert.InRange(FillReducingOrder.Choose(graph, 2).Operations / byDegree.Operations, 0, 0.7);
    }

    // A star's factor is full if the hub goes first, and has no fill if it goes last.
    [Fact]
    public void The_fill_of_a_star_is_counted_exactly()
    {
        Graph star = Matrices.Pattern([2, 2, 2, 2], [(0, 1), (0, 2), (0, 3)]).Groups;

        Assert.Equal(8 * 9 / 2, new EliminationTree(star, [0, 1, 2, 3]).Entries);
        Assert.Equal(8 * 9 * 17 / 6, new EliminationTree(star, [0, 1, 2, 3]).Operations);
        Assert.Equal(4 * 3 + 3 * 4, new EliminationTree(star, [1, 2, 3, 0]).Entries);
    }

    private static Graph GraphOf(string shape)
    {
        var all = Enumerable.Range(0, 600);
        return Matrices.Pattern([.. all.Select(i => 1 + i % 3)], shape switch
        {
            "grid" => Matrices.GridEdges(10, 10, 6),
            "pieces" => Matrices.GridEdges(10, 10, 6).Where(edge => edge.Item2 - edge.Item1 < 100),
            "star" => all.Select(i => (0, i)),
            "clique" => all.Take(150).SelectMany(i => all.Take(i).Select(j => (i, j))),
            "floors" => Matrices.GridEdges(10, 10, 6).Concat(all.Select(i => (i / 100 * 100, i))),
            "path" => Matrices.GridEdges(600, 1, 1),
            _ => [],
        }).Groups;
    }
}
