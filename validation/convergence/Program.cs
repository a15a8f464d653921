using FemSeismic.Convergence;

int[] meshes = [4, 8, 16, 32];
Tiling[] tilings = [Tiling.Quadrilaterals, Tiling.Triangles];
Console.WriteLine("| result over reference | quadrilaterals, n = 4 | 8 | 16 | 32 | triangles, n = 4 | 8 | 16 | 32 |");
Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- | --- | --- |");
foreach (Benchmark benchmark in Benchmark.All)
{
    IEnumerable<string> ratios = tilings.SelectMany(tiling => meshes.Select(n => Invariant($"{benchmark.Ratio(n, tiling):F3}")));
    Console.WriteLine($"| {benchmark.Name} | {string.Join(" | ", ratios)} |");
}
