using static FemSeismic.Convergence.ShellGrid;

namespace FemSeismic.Convergence;

/// <summary>A published problem. Its consistent units are read as kN and m.</summary>
/// <param name="Ratio">The result over the reference, for a mesh of fineness n, a multiple of 4.</param>
internal sealed record Benchmark(string Name, Func<int, Tiling, double> Ratio)
{
    private const Freedoms MirrorX = Freedoms.Ux | Freedoms.Ry | Freedoms.Rz;
    private const Freedoms MirrorY = Freedoms.Uy | Freedoms.Rx | Freedoms.Rz;
    private const Freedoms MirrorZ = Freedoms.Uz | Freedoms.Rx | Freedoms.Ry;
    private const Freedoms Diaphragm = Freedoms.Ux | Freedoms.Uz | Freedoms.Ry;

    private static readonly Point X = new(1, 0, 0), Y = new(0, 1, 0), Z = new(0, 0, 1);

    // The cantilevers and hemispheres are MacNeal and Harder's (1985); the plates are NAFEMS's (1990).
    public static IReadOnlyList<Benchmark> All { get; } =
    [
        new("straight cantilever, extension", (n, tiling) => Straight(n, tiling, _ => 0, X) / 3e-5),
        new("straight cantilever, in plane", (n, tiling) => Straight(n, tiling, _ => 0, Y) / 0.1081),
        new("straight cantilever, out of plane", (n, tiling) => Straight(n, tiling, _ => 0, Z) / 0.4321),
        new("straight cantilever, twist", (n, tiling) => Torsion(n, tiling) / 0.0341),
        new("parallelograms, in plane", (n, tiling) => Straight(n, tiling, _ => 1, Y) / 0.1081),
        new("parallelograms, out of plane", (n, tiling) => Straight(n, tiling, _ => 1, Z) / 0.4321),
        new("trapezoids, in plane", (n, tiling) => Straight(n, tiling, k => k % 2 * 2 - 1, Y) / 0.1081),
        new("trapezoids, out of plane", (n, tiling) => Straight(n, tiling, k => k % 2 * 2 - 1, Z) / 0.4321),
        new("curved cantilever, in plane", (n, tiling) => Curved(n, tiling, Y) / 0.08734),
        new("curved cantilever, out of plane", (n, tiling) => Curved(n, tiling, Z) / 0.5022),
        new("twisted cantilever, along the tip", (n, tiling) => Twisted(n, tiling, 0.32, Z) / 5.424e-3),
        new("twisted cantilever, across the tip", (n, tiling) => Twisted(n, tiling, 0.32, Y) / 1.754e-3),
        new("thin twisted cantilever, along the tip", (n, tiling) => Twisted(n, tiling, 0.0032, Z) / 5256),
        new("thin twisted cantilever, across the tip", (n, tiling) => Twisted(n, tiling, 0.0032, Y) / 1294),
        new("Cook's membrane", (n, tiling) => Cook(n, tiling) / 23.97),
        new("Scordelis-Lo roof", (n, tiling) => Roof(n, tiling) / 0.3024),
        new("closed hemisphere", (n, tiling) => Hemisphere(n, tiling, hole: 0) / 0.0924),
        new("hemisphere with a hole", (n, tiling) => Hemisphere(n, tiling, hole: 18) / 0.094),
        new("pinched cylinder", (n, tiling) => Cylinder(n, tiling) / 1.82488e-5),
        new("free plate FV12", (n, tiling) => Worst(FreePlate(n, tiling), [1.622, 2.360, 2.922, 4.190, 4.190, 7.356, 7.356, 7.668])),
        new("cantilever plate FV16", (n, tiling) => Worst(ClampedPlate(n, tiling), [0.421, 1.029, 2.582, 3.306, 3.753, 6.555])),
        new("thick plate FV52", (n, tiling) => Worst(ThickPlate(n, tiling), [45.897, 109.44, 109.44, 167.89])),
    ];

    private static ElasticMaterial Elastic(double e, double nu) => new() { E = e / 1000, Nu = nu };

    private static Freedoms If(bool condition, Freedoms held) => condition ? held : Freedoms.None;

    private static double Worst(double[] found, double[] reference) =>
        reference.Select((value, mode) => found[mode] / value).MaxBy(ratio => Math.Abs(ratio - 1));

    // Under a unit force spread over the last column of nodes, with the first one fixed.
    private static Response Cantilever(ShellGrid grid, Material material, double thickness, Point force) =>
        grid.Model(material, thickness, (i, _) => If(i == 0, Freedoms.Fixed)).Under(new()
        {
            Nodal =
            [
                .. from j in Enumerable.Range(0, grid.Rows + 1)
                   let share = Share(j, grid.Rows)
                   select new NodalLoad { Node = Id(grid.Columns, j), Fx = share * force.X, Fy = share * force.Y, Fz = share * force.Z },
            ],
        });

    private static double MeanAtTip(ShellGrid grid, Material material, double thickness, Point force)
    {
        Response response = Cantilever(grid, material, thickness, force);
        return Enumerable.Range(0, grid.Rows + 1).Select(j => (Share: Share(j, grid.Rows), U: response.Displacements[Id(grid.Columns, j)]))
            .Sum(node => node.Share * (node.U.Ux * force.X + node.U.Uy * force.Y + node.U.Uz * force.Z));
    }

    // Six cells, whose five inner sides have given slopes; finer meshes divide them.
    private static double Straight(int n, Tiling tiling, Func<int, double> slope, Point force)
    {
        double Lean(double x) => Enumerable.Range(1, 5).Sum(k => slope(k) * Math.Max(0, 1 - Math.Abs(x - k)));
        var grid = new ShellGrid(6 * n / 4, n / 4, tiling, (u, v) => new(6 * u + 0.2 * (v - 0.5) * Lean(6 * u), 0.2 * v, 0));
        return MeanAtTip(grid, Elastic(1e7, 0.3), 0.1, force);
    }

    private static double Torsion(int n, Tiling tiling)
    {
        var grid = new ShellGrid(6 * n / 4, n / 4, tiling, (u, v) => new(6 * u, 0.2 * v, 0));
        string near = Id(grid.Columns, 0), far = Id(grid.Columns, grid.Rows);
        Response response = grid.Model(Elastic(1e7, 0.3), 0.1, (i, _) => If(i == 0, Freedoms.Fixed))
            .Under(new() { Nodal = [new() { Node = near, Fz = -5 }, new() { Node = far, Fz = 5 }] });
        return (response.Displacements[far].Uz - response.Displacements[near].Uz) / 0.2;
    }

    private static double Curved(int n, Tiling tiling, Point force) => MeanAtTip(
        new(6 * n / 4, n / 4, tiling, (u, v) => new((4.12 + 0.2 * v) * double.CosPi(u / 2), (4.12 + 0.2 * v) * double.SinPi(u / 2), 0)),
        Elastic(1e7, 0.25), 0.1, force);

    private static double Twisted(int n, Tiling tiling, double thickness, Point force) => MeanAtTip(
        new(3 * n, n / 2, tiling, (u, v) => new(12 * u, 1.1 * (v - 0.5) * double.CosPi(u / 2), 1.1 * (v - 0.5) * double.SinPi(u / 2))),
        Elastic(2.9e7, 0.22), thickness, force);

    private static double Cook(int n, Tiling tiling) =>
        Cantilever(new(n, n, tiling, (u, v) => new(48 * u, 44 * u + v * (44 - 28 * u), 0)), Elastic(1, 1.0 / 3), 1, Y)
            .Displacements[Id(n, n / 2)].Uy;

    // A quarter of the roof, from its crown and its middle.
    private static double Roof(int n, Tiling tiling) =>
        -new ShellGrid(n, n, tiling, (u, v) => new(25 * double.SinPi(u * 2 / 9), 25 * v, 25 * double.CosPi(u * 2 / 9)))
            .Model(Elastic(4.32e8, 0), 0.25, (i, j) => If(i == 0, MirrorX) | If(j == 0, MirrorY) | If(j == n, Diaphragm))
            .Under(new() { Shell = [new() { Shell = "all", Pz = -90 }] }).Displacements[Id(n, 0)].Uz;

    // A quarter, with the hole's half-angle in degrees.
    private static double Hemisphere(int n, Tiling tiling, double hole)
    {
        Point Surface(double u, double v)
        {
            var (sin, cos) = double.SinCosPi(v * (90 - hole) / 180);
            return new(10 * cos * double.CosPi(u / 2), 10 * cos * double.SinPi(u / 2), 10 * sin);
        }

        Freedoms Support(int i, int j) =>
            If(i == 0, MirrorY) | If(i == n || (hole == 0 && j == n), MirrorX) | If(i == 0 && j == n, Freedoms.Uz);
        return new ShellGrid(n, n, tiling, Surface) { HasPole = hole == 0 }.Model(Elastic(6.825e7, 0.3), 0.04, Support)
            .Under(new() { Nodal = [new() { Node = Id(0, 0), Fx = 1 }, new() { Node = Id(n, 0), Fy = -1 }] }).Displacements[Id(0, 0)].Ux;
    }

    // An eighth, from the load.
    private static double Cylinder(int n, Tiling tiling) =>
        -new ShellGrid(n, n, tiling, (u, v) => new(300 * double.SinPi(u / 2), 300 * v, 300 * double.CosPi(u / 2)))
            .Model(Elastic(3e6, 0.3), 3, (i, j) => If(i == 0, MirrorX) | If(i == n, MirrorZ) | If(j == 0, MirrorY) | If(j == n, Diaphragm))
            .Under(new() { Nodal = [new() { Node = Id(0, 0), Fz = -0.25 }] }).Displacements[Id(0, 0)].Uz;

    private static Project Plate(int n, Tiling tiling, double thickness, Func<int, int, Freedoms> support) =>
        new ShellGrid(n, n, tiling, (u, v) => new(10 * u, 10 * v, 0)).Model(
            Elastic(2e8, 0.3) with { UnitWeight = 8 * 9.81 }, thickness, (i, j) => Freedoms.Ux | Freedoms.Uy | Freedoms.Rz | support(i, j));

    // On a bed that gives the three rigid modes 1 Hz. With lumped masses it adds exactly that to every frequency's square.
    private static double[] FreePlate(int n, Tiling tiling) =>
    [
        .. Plate(n, tiling, 0.05, (_, _) => Freedoms.None).WithShells(shell => shell with { Subgrade = 8 * 0.05 * Math.Tau * Math.Tau })
            .Frequencies(11, MassMatrix.Lumped).Skip(3).Select(frequency => Math.Sqrt(frequency * frequency - 1)),
    ];

    private static double[] ClampedPlate(int n, Tiling tiling) =>
        Plate(n, tiling, 0.05, (i, _) => If(i == 0, Freedoms.Fixed)).Frequencies(6, MassMatrix.Lumped);

    private static double[] ThickPlate(int n, Tiling tiling) =>
        Plate(n, tiling, 1, (i, j) => If(i % n == 0, Freedoms.Uz | Freedoms.Rx) | If(j % n == 0, Freedoms.Uz | Freedoms.Ry))
            .Frequencies(4, MassMatrix.Consistent);
}
