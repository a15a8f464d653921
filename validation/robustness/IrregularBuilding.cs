using FemSeismic.Ntc;

namespace FemSeismic.Robustness;

/// <summary>
/// A masonry building drawn from a seed: a rectangular, L or U plan on an uneven grid, often with an oblique side, a lower wing or a
/// turn in plan; 1 to 5 storeys; inner walls; openings that do not line up; rigid, flexible or no floors; rubble to brick.
/// </summary>
internal sealed class IrregularBuilding
{
    private static readonly MasonryKind[] Kinds =
    [
        MasonryKind.Rubble, MasonryKind.RoughStone, MasonryKind.SplitStone, MasonryKind.SoftStone, MasonryKind.SoftStoneBlocks,
        MasonryKind.SolidBrick, MasonryKind.SolidBrick,
    ];

    private readonly Random random;
    private readonly double[] xs;
    private readonly double[] ys;
    private readonly double[] heights;

    // The storeys over each cell of the grid; 0 outside the plan.
    private readonly int[,] storeys;
    private readonly double slant;
    private readonly double turn;
    private readonly double raggedness;
    private readonly MasonryKind kind;

    private IrregularBuilding(int seed)
    {
        random = new(seed);
        (xs, ys) = (Lines(random.Next(2, 5)), Lines(random.Next(1, 4)));
        heights = [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => Between(2.9, 4))];
        storeys = Plan();
        (slant, turn) = (Chance(0.5) ? Between(-0.12, 0.3) : 0, Chance(0.25) ? Between(0, 1.5) : 0);
        (raggedness, kind) = (Between(0, 1), Kinds[random.Next(Kinds.Length)]);
    }

    private int Columns => xs.Length - 1;

    private int Rows => ys.Length - 1;

    public static Project Of(int seed) => new IrregularBuilding(seed).Describe(seed);

    private Project Describe(int seed)
    {
        ShearMode shear = kind is MasonryKind.SolidBrick or MasonryKind.SoftStoneBlocks
            ? random.GetItems([ShearMode.Diagonal, ShearMode.Stepped, ShearMode.Diagonal | ShearMode.Sliding], 1)[0]
            : ShearMode.Diagonal;
        double floors = random.NextDouble();
        return new()
        {
            Title = Invariant($"Irregular building {seed}"),
            Site = new()
            {
                Soil = SoilClass.C,
                Hazard =
                [
                    ("SLO", new() { Ag = 0.05, F0 = 2.43, TcStar = 0.23 }), ("SLD", new() { Ag = 0.064, F0 = 2.43, TcStar = 0.25 }),
                    ("SLV", new() { Ag = 0.163, F0 = 2.44, TcStar = 0.29 }), ("SLC", new() { Ag = 0.206, F0 = 2.47, TcStar = 0.29 }),
                ],
            },
            Materials =
            [
                ("masonry", new Masonry { Kind = kind, Knowledge = Chance(0.5) ? KnowledgeLevel.LC1 : KnowledgeLevel.LC2, Shear = shear }),
                ("concrete", new Concrete { Class = "C20/25" }),
            ],
            Sections = [("ring", new RectangleSection { B = 0.3, H = 0.25, Material = "concrete" })],
            Storeys = [.. heights.Select(height => Storey(height, floors))],
            Walls =
            [
                .. Enumerable.Range(0, ys.Length).SelectMany(j => Line(alongX: true, j)),
                .. Enumerable.Range(0, xs.Length).SelectMany(i => Line(alongX: false, i)),
            ],
            Analyses = [("all", new AssessmentAnalysis())],
        };
    }

    private BuildingStorey Storey(double height, double floors)
    {
        FloorType type = floors < 0.35 ? FloorType.Rigid
            : floors < 0.75 ? FloorType.Flexible
            : floors < 0.85 ? FloorType.None
            : (FloorType)random.Next(3);
        bool isTwoWay = Chance(0.2);
        return new()
        {
            Height = height,
            RingBeam = type == FloorType.Rigid && Chance(0.5) ? new() { Section = "ring" } : null,
            Floor = new()
            {
                Type = type,
                ShearStiffness = type == FloorType.Flexible ? Math.Round(Math.Exp(Between(6, 10.5))) : null,
                G1 = type == FloorType.Rigid ? Between(2.5, 3.5) : Between(0.6, 1.5),
                G2 = Between(0.5, 1.5),
                Q = 2,
                Category = LoadCategory.A,
                Span = isTwoWay ? FloorSpan.Both : null,
                SpanAngle = isTwoWay ? null : double.RadiansToDegrees(turn) + 90 * random.Next(2),
            },
        };
    }

    private int[,] Plan()
    {
        var plan = new int[Columns, Rows];
        int wing = heights.Length > 1 && Chance(0.35) ? random.Next(1, heights.Length) : heights.Length, shape = random.Next(3);
        for (int i = 0; i < Columns; i++)
        {
            for (int j = 0; j < Rows; j++)
            {
                bool isCut = j > 0 && (shape == 1 ? i >= Columns / 2 : shape == 2 && i > 0 && i < Columns - 1);
                plan[i, j] = isCut ? 0 : i == 0 ? wing : heights.Length;
            }
        }
        return plan;
    }

    // A grid line holds a wall wherever the roof steps or the plan ends, and mostly inside too.
    private IEnumerable<(string, Wall)> Line(bool alongX, int line)
    {
        int count = alongX ? Columns : Rows;
        bool hasInner = Chance(0.75);
        int Over(int i, int j) => i < 0 || j < 0 || i >= Columns || j >= Rows ? 0 : storeys[i, j];
        int[] tall =
        [
            .. Enumerable.Range(0, count)
                .Select(bay => alongX ? (Over(bay, line - 1), Over(bay, line)) : (Over(line - 1, bay), Over(line, bay)))
                .Select(sides => sides.Item1 == sides.Item2 && !hasInner ? 0 : Math.Max(sides.Item1, sides.Item2)),
        ];
        for (int first = 0, end; first < count; first = end)
        {
            for (end = first + 1; end < count && tall[end] == tall[first];) end++;
            PlanPoint[] corners = [.. Enumerable.Range(first, end - first + 1).Select(k => alongX ? Corner(k, line) : Corner(line, k))];
            if (tall[first] > 0) yield return (Invariant($"{(alongX ? 'x' : 'y')}{line}_{first}"), Wall(corners, tall[first]));
        }
    }

    private Wall Wall(PlanPoint[] corners, int count)
    {
        double[] along = [.. corners.Select(corner => double.Hypot(corner.X - corners[0].X, corner.Y - corners[0].Y))];
        double atTop = kind == MasonryKind.SolidBrick ? Between(0.25, 0.4) : Between(0.45, 0.6);
        return new()
        {
            From = corners[0],
            To = corners[^1],
            Material = ["masonry"],
            Storeys = [.. Enumerable.Range(1, count)],
            Thickness = [.. Enumerable.Range(1, count).Select(storey => atTop + 0.08 * (count - storey))],
            Lintel = (Lintel)random.Next(5),
            Tie = Chance(0.3) ? [Between(30, 120)] : [],
            Openings = [.. along.Zip(along.Skip(1)).SelectMany(bay => Openings(bay.First, bay.Second, count))],
        };
    }

    private IEnumerable<Opening> Openings(double from, double to, int count)
    {
        const double Margin = 0.35;
        int slots = Chance(0.15) ? 0 : to - from > 4.6 && Chance(0.7) ? 2 : 1;
        for (int slot = 0; slot < slots; slot++)
        {
            double width = Between(0.8, 1.3), place = Between(0.25, 0.75), room = (to - from) / slots;
            bool isDoor = Chance(0.3);
            foreach (int storey in Enumerable.Range(1, count).Where(_ => !Chance(0.2 * raggedness)))
            {
                double own = width + raggedness * Between(-0.2, 0.2), sill = isDoor != Chance(0.3 * raggedness) ? 0 : Between(0.8, 1.1);
                double share = Math.Clamp(place + raggedness * Between(-0.5, 0.5), 0, 1);
                yield return new()
                {
                    Storey = [storey],
                    X = from + slot * room + Margin + share * Math.Max(0, room - 2 * Margin - own),
                    Width = own,
                    Sill = sill,
                    Height = Between(2.1, 2.5) - sill,
                };
            }
        }
    }

    private PlanPoint Corner(int i, int j)
    {
        double x = xs[i] + (i == Columns ? slant * ys[j] : 0);
        return new(x * Math.Cos(turn) - ys[j] * Math.Sin(turn), x * Math.Sin(turn) + ys[j] * Math.Cos(turn));
    }

    private double[] Lines(int bays)
    {
        double[] lines = new double[bays + 1];
        for (int i = 1; i <= bays; i++) lines[i] = lines[i - 1] + Between(3.6, 6);
        return lines;
    }

    private double Between(double low, double high) => Math.Round(double.Lerp(low, high, random.NextDouble()), 2);

    private bool Chance(double probability) => random.NextDouble() < probability;
}
