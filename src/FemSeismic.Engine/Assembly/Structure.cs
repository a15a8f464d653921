using FemSeismic.Numerics;

namespace FemSeismic.Engine;

/// <summary>A mesh with its unknowns, its elastic stiffness and the symbolic factor. Immutable, so analyses share it.</summary>
internal sealed class Structure
{
    private readonly Lazy<ISymbolicFactor> serial;

    public Structure(Mesh mesh, SolverOptions solver)
    {
        Mesh = mesh;
        Solver = solver;
        Map = new(mesh, ConstraintEquation.Of(mesh.Model));
        (Assembler, Stiffness, Magnitudes) = Assemble(mesh, Map);
        Idle = new(mesh, Map, Stiffness, Magnitudes);
        if (Idle.Count > 0)
        {
            Map = new(mesh, ConstraintEquation.Of(mesh.Model).Concat(Idle.Equations));
            (Assembler, Stiffness, Magnitudes) = Assemble(mesh, Map);
        }
        Symbolic = SparseSolver.Analyse(Assembler.Pattern, solver);
        serial = new(() => solver.Threads == 1 ? Symbolic : SparseSolver.Analyse(Assembler.Pattern, solver with { Threads = 1 }));
    }

    public Mesh Mesh { get; }

    public Model Model => Mesh.Model;

    public SolverOptions Solver { get; }

    public FreedomMap Map { get; }

    public IdleFreedoms Idle { get; }

    public Assembler Assembler { get; }

    public SymmetricMatrix Stiffness { get; }

    /// <summary>For each unknown, the size of the terms that make its diagonal stiffness: the scale of its round-off.</summary>
    public double[] Magnitudes { get; }

    public ISymbolicFactor Symbolic { get; }

    /// <summary>The same, for factorisations that keep to one thread.</summary>
    public ISymbolicFactor SerialSymbolic => serial.Value;

    public SymmetricMatrix NewMatrix() => new(Assembler.Pattern);

    /// <summary>Names the nodes that move most in a motion of the unknowns, with their freedoms.</summary>
    public string Describe(ReadOnlySpan<double> motion)
    {
        const int MostNodes = 6;
        const double Noticeable = 0.05;
        double[] nodal = Map.Expand(motion);
        double Largest(int offset) => nodal.Where((_, f) => f % 6 / 3 == offset).Max(Math.Abs);

        // Translations say more than rotations, unless the motion is a spin on the spot.
        int kind = Largest(0) > 1e-6 * Largest(1) ? 0 : 1;
        double threshold = Noticeable * Largest(kind);
        string[] moving =
        [
            .. Enumerable.Range(0, Mesh.NodeCount)
                .Select(node => (Node: node, Motion: Vec3.Read(nodal, 6 * node + 3 * kind)))
                .Where(node => node.Motion.Length > threshold)
                .OrderByDescending(node => Math.Round(node.Motion.Length / threshold, 3))
                .Select(node => $"{Mesh.NameOf(node.Node)} ({string.Join(", ", Enumerable.Range(0, 3)
                    .Where(axis => Math.Abs(node.Motion[axis]) > Noticeable * node.Motion.Length)
                    .Select(axis => FreedomSet.Name(3 * kind + axis)))})")
                .Distinct(),
        ];
        return string.Join(", ", moving.Take(MostNodes)) + (moving.Length > MostNodes ? $" and {moving.Length - MostNodes} more" : "");
    }

    private static (Assembler, SymmetricMatrix, double[]) Assemble(Mesh mesh, FreedomMap map)
    {
        var assembler = new Assembler(mesh, map);
        var stiffness = new SymmetricMatrix(assembler.Pattern);
        double[] magnitudes = new double[map.UnknownCount];
        int largest = mesh.Elements.Select(element => 6 * element.Nodes.Count).DefaultIfEmpty().Max();
        double[] matrix = new double[largest * largest];
        for (int e = 0; e < mesh.Elements.Count; e++)
        {
            mesh.Elements[e].Stiffness(matrix);
            assembler.AddElement(stiffness, e, matrix, magnitudes);
        }
        for (int n = 0; n < mesh.Model.Nodes.Count; n++) assembler.AddNodal(stiffness, n, mesh.Model.Nodes[n].Spring, magnitudes);
        return (assembler, stiffness, magnitudes);
    }
}
