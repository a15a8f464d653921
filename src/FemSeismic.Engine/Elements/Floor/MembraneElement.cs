namespace FemSeismic.Engine;

/// <summary>
/// A horizontal orthotropic membrane on any polygon, as one virtual element (Beirão da Veiga et al., 2013): its mean strain follows
/// exactly from the motion of its edges, and what is not a uniform strain is resisted in shear. It needs no mesh, so it has no
/// diagonal that a mirrored plan would turn, and it does not lock when it is much stiffer along its joists than in shear.
/// </summary>
internal sealed class MembraneElement : IElement
{
    // An edge's own shear acts over this share of area/perimeter: exact for two square bays whose middle wall moves.
    private const double EdgeDepth = 1.5;

    // The stiffness of a point inside the membrane, over G·t.
    private const double InnerStiffness = 3;

    private readonly List<(double Stiffness, double[] Row)> strains = [];

    public MembraneElement(Membrane membrane, IReadOnlyList<Vec3> positions)
    {
        int[] nodes = [.. membrane.Rings.SelectMany(ring => ring).Concat(membrane.Inner).Distinct()];
        Nodes = nodes;
        Vec3[] at = [.. nodes.Select(node => positions[node] - positions[nodes[0]])];
        (int From, int To)[] edges =
        [
            .. membrane.Rings.SelectMany(ring =>
                ring.Select((node, i) => (Array.IndexOf(nodes, node), Array.IndexOf(nodes, ring[(i + 1) % ring.Length])))),
        ];
        double area = edges.Sum(edge => at[edge.From].Cross(at[edge.To]).Z) / 2;
        double perimeter = edges.Sum(edge => (at[edge.To] - at[edge.From]).Length);

        // Each node's weight in the mean gradient, and in the mean displacement of the edges.
        var gradient = new Vec3[nodes.Length];
        double[] mean = new double[nodes.Length];
        foreach (var (from, to) in edges)
        {
            Vec3 normal = 0.5 / area * (at[to] - at[from]).Cross(Vec3.Axis(2));
            double share = (at[to] - at[from]).Length / 2 / perimeter;
            (gradient[from], mean[from]) = (gradient[from] + normal, mean[from] + share);
            (gradient[to], mean[to]) = (gradient[to] + normal, mean[to] + share);
        }

        Vec3 along = membrane.Direction, across = Vec3.Axis(2).Cross(along);
        Add(area * membrane.Along, gradient.Select(g => g.Dot(along) * along));
        Add(area * membrane.Across, gradient.Select(g => g.Dot(across) * across));
        Add(area * membrane.Shear, gradient.Select(g => g.Dot(along) * across + g.Dot(across) * along));
        foreach (var (from, to) in edges)
        {
            Vec3 edge = at[to] - at[from];
            AddResidual(membrane.Shear * EdgeDepth * area / perimeter / edge.Length,
                n => (n == to ? 1 : n == from ? -1 : 0) - gradient[n].Dot(edge));
        }

        Vec3 centre = at.Zip(mean, (position, share) => share * position).Aggregate((a, b) => a + b);
        foreach (int inner in Enumerable.Range(0, nodes.Length).Where(n => !membrane.Rings[0].Contains(nodes[n])))
            AddResidual(membrane.Shear * InnerStiffness, n => (n == inner ? 1 : 0) - mean[n] - gradient[n].Dot(at[inner] - centre));
    }

    public IReadOnlyList<int> Nodes { get; }

    public void Stiffness(Span<double> matrix)
    {
        int size = 6 * Nodes.Count;
        matrix[..(size * size)].Clear();
        foreach (var (stiffness, row) in strains)
        {
            for (int i = 0; i < size; i++)
            {
                if (row[i] != 0) Vectors.AddScaled(matrix.Slice(i * size, size), stiffness * row[i], row);
            }
        }
    }

    /// <summary>Adds what the nodes exert on the membrane.</summary>
    public void AddForces(ReadOnlySpan<double> displacements, Span<double> forces)
    {
        foreach (var (stiffness, row) in strains)
        {
            double strain = 0;
            for (int n = 0; n < Nodes.Count; n++) strain += Vec3.Read(row, 6 * n).Dot(Vec3.Read(displacements, 6 * Nodes[n]));
            for (int n = 0; n < Nodes.Count; n++) (stiffness * strain * Vec6.At(row, n)).AddAt(forces, Nodes[n]);
        }
    }

    private void AddResidual(double stiffness, Func<int, double> weight)
    {
        for (int axis = 0; axis < 2; axis++) Add(stiffness, Enumerable.Range(0, Nodes.Count).Select(n => weight(n) * Vec3.Axis(axis)));
    }

    private void Add(double stiffness, IEnumerable<Vec3> weights)
    {
        double[] row = new double[6 * Nodes.Count];
        foreach (var (n, weight) in weights.Index()) weight.Write(row, 6 * n);
        strains.Add((stiffness, row));
    }
}
