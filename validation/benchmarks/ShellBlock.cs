using System.Text.Json;

namespace FemSeismic.Benchmarks;

/// <summary>
/// Concrete cross walls every 5 m, two fronts, and slabs every 3 m on a plan of 20 × 15 m, meshed at 0.5 m. Ten storeys have 144,360
/// unknowns, of which 20 modes are asked.
/// </summary>
internal sealed class ShellBlock
{
    public const int Modes = 20;
    public const double Modulus = 30_000; // MPa
    public const double Poisson = 0.2;
    public const double Thickness = 0.2; // m
    public const double NodalMass = 0.15; // t

    // In elements.
    private const int Length = 40;
    private const int Depth = 30;
    private const int Height = 60;
    private const int Bay = 10;
    private const int Storey = 6;
    private const double Spacing = 0.5; // m

    private readonly Dictionary<(int I, int J, int K), int> numbers = [];

    /// <param name="scale">Multiplies the number of storeys.</param>
    public ShellBlock(int scale)
    {
        int top = Height * scale;
        var grid = from i in Enumerable.Range(0, Length + 1)
                   from j in Enumerable.Range(0, Depth + 1)
                   from k in Enumerable.Range(0, top + 1)
                   select (i, j, k);
        foreach (var (i, j, k) in grid)
        {
            if (i % Bay == 0 && j < Depth && k < top) Add((i, j, k), (i, j + 1, k), (i, j + 1, k + 1), (i, j, k + 1));
            if (j is 0 or Depth && i < Length && k < top) Add((i, j, k), (i + 1, j, k), (i + 1, j, k + 1), (i, j, k + 1));
            if (k % Storey == 0 && k > 0 && i < Length && j < Depth) Add((i, j, k), (i + 1, j, k), (i + 1, j + 1, k), (i, j + 1, k));
        }
    }

    /// <summary>OpenSees's three longest periods for ten storeys, in s. Another element gives slightly different ones.</summary>
    public static double[] Periods => [0.1793, 0.1627, 0.0910];

    /// <summary>The coordinates of nodes 1, 2, …, in m.</summary>
    public List<double[]> Nodes { get; } = [];

    public List<int[]> Shells { get; } = [];

    /// <summary>The fixed nodes.</summary>
    public IEnumerable<int> Base => Enumerable.Range(1, Nodes.Count).Where(node => Nodes[node - 1][2] == 0);

    /// <summary>The nodes with mass.</summary>
    public IEnumerable<int> Free => Enumerable.Range(1, Nodes.Count).Except(Base);

    /// <summary>Writes the model file in a folder, and returns its path.</summary>
    public string Write(string folder)
    {
        string path = Path.Combine(folder, "shell-modal.json");
        File.WriteAllText(path, JsonSerializer.Serialize(new
        {
            format = 1,
            materials = new { c = new { type = "elastic", E = Modulus, nu = Poisson } },
            sections = new { s = new { shape = "plate", thickness = Thickness, material = "c" } },
            nodes = Nodes.Index().ToDictionary(node => node.Index + 1, node => node.Item),
            shells = Shells.Index().ToDictionary(shell => shell.Index + 1, shell => new { nodes = shell.Item, section = "s" }),
            supports = Base.ToDictionary(node => node, _ => "fixed"),
            masses = Free.ToDictionary(node => node, _ => NodalMass),
            analyses = new { modes = new { type = "modal", modes = Modes } },
        }));
        return path;
    }

    private void Add(params (int I, int J, int K)[] corners)
    {
        foreach (var corner in corners)
            if (numbers.TryAdd(corner, Nodes.Count + 1)) Nodes.Add([corner.I * Spacing, corner.J * Spacing, corner.K * Spacing]);
        Shells.Add(Array.ConvertAll(corners, corner => numbers[corner]));
    }
}
