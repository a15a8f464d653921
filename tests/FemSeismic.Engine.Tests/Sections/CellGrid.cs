using FemSeismic.Engine.Sections;

namespace FemSeismic.Engine.Tests.Sections;

/// <summary>An independent solution of torsion and flexure: finite differences on square cells, by conjugate gradients.</summary>
internal sealed class CellGrid
{
    private readonly double step;
    private readonly (double Y, double Z)[] cells;
    private readonly List<(int From, int To)> links = [];

    public CellGrid(double width, double depth, double step, Func<double, double, bool> solid)
    {
        this.step = step;
        var index = new Dictionary<(int, int), int>();
        var centres = new List<(double Y, double Z)>();
        for (int i = 0; (i + 0.5) * step < width; i++)
        {
            for (int j = 0; (j + 0.5) * step < depth; j++)
            {
                if (!solid((i + 0.5) * step, (j + 0.5) * step)) continue;
                if (index.TryGetValue((i - 1, j), out int left)) links.Add((left, centres.Count));
                if (index.TryGetValue((i, j - 1), out int below)) links.Add((below, centres.Count));
                index[(i, j)] = centres.Count;
                centres.Add((i * step, j * step));
            }
        }
        double centreY = centres.Average(cell => cell.Y), centreZ = centres.Average(cell => cell.Z);
        cells = [.. centres.Select(cell => (cell.Y - centreY, cell.Z - centreZ))];
    }

    public ShearConstants Solve()
    {
        // J is the least ∫(∂ω/∂y − z)² + (∂ω/∂z + y)² dA. Along a link, z·dy − y·dz is the cross product of its ends.
        double twist = 0;
        var load = new double[cells.Length];
        foreach (var (from, to) in links)
        {
            double cross = cells[from].Z * cells[to].Y - cells[from].Y * cells[to].Z;
            twist += cross * cross;
            load[to] += cross;
            load[from] -= cross;
        }

        double area = step * step;
        double iy = area * cells.Sum(c => c.Z * c.Z), iz = area * cells.Sum(c => c.Y * c.Y), iyz = area * cells.Sum(c => c.Y * c.Z);
        double scale = area / (iy * iz - iyz * iyz);
        return new(
            twist - Work(load),
            1 / Work([.. cells.Select(c => scale * (iy * c.Y - iyz * c.Z))]),
            1 / Work([.. cells.Select(c => scale * (iz * c.Z - iyz * c.Y))]));
    }

    // f·L⁻¹f, for the Laplacian L of the links.
    private double Work(double[] load)
    {
        double[] residual = [.. load], direction = [.. load], product = new double[load.Length];
        double norm = Dot(residual, residual), target = 1e-12 * norm, work = 0;
        while (norm > target)
        {
            Array.Clear(product);
            foreach (var (from, to) in links)
            {
                product[from] += direction[from] - direction[to];
                product[to] += direction[to] - direction[from];
            }
            double length = norm / Dot(direction, product), previous = norm;
            work += length * norm;
            for (int i = 0; i < load.Length; i++) residual[i] -= length * product[i];
            norm = Dot(residual, residual);
            for (int i = 0; i < load.Length; i++) direction[i] = residual[i] + norm / previous * direction[i];
        }
        return work;
    }

    private static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++) sum += a[i] * b[i];
        return sum;
    }
}
