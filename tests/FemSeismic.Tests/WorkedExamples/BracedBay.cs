using FemSeismic.Ntc;

namespace FemSeismic.Tests.WorkedExamples;

/// <summary>
/// The braced bay of three published NTC 2008 design examples for Catania (no author stated), built in C#. It is 8 m wide, with storeys
/// of 3.3 m, and steadies 1440 kN on each floor. Its columns are continuous, stand on pins and carry 160 kN from each floor; its beams
/// are pinned to them. Lists run from the ground up.
/// </summary>
internal static class BracedBay
{
    public const double Span = 8, StoreyHeight = 3.3, FloorWeight = 1440, ColumnLoad = 160;

    private static readonly string[] Sides = ["L", "R"];

    /// <summary>The point of the city for which the eight-storey frames are designed.</summary>
    public static Site DesignSite { get; } = new() { Soil = SoilClass.C, Hazard = [("SLV", Hazard(0.278, 2.463, 0.437))] };

    public static Hazard Hazard(double ag, double f0, double tcStar) => new() { Ag = ag, F0 = f0, TcStar = tcStar };

    public static Section Rolled(string shape, string grade = "S235") => new CatalogueSection { Shape = shape, Material = grade };

    /// <param name="area">In cm².</param>
    /// <param name="inertia">In cm⁴.</param>
    public static GenericSection Generic(double area, double inertia) => new() { A = area * 1e-4, Iy = inertia * 1e-8, Material = "S235" };

    /// <summary>The examples' square tubes differ from the catalogue's by up to 4%, so they are given by area and inertia.</summary>
    public static Section Tube(double area, double inertia) =>
        Generic(area, inertia) with { Iz = inertia * 1e-8, BucklingCurve = BucklingCurve.A };

    /// <summary>Pin-ended braces from the columns to the middle of the beam above. The examples' E is 206 GPa.</summary>
    public static Project InvertedV(params (Section Column, Section Beam, Section Brace)[] storeys)
    {
        Project bay = Columns(206_000, [.. storeys.Select(storey => storey.Column)]);
        foreach (var (below, storey) in storeys.Index())
        {
            int s = below + 1;
            bay = bay with
            {
                Sections = [.. bay.Sections, ($"beam{s}", storey.Beam), ($"brace{s}", storey.Brace)],
                Nodes = [.. bay.Nodes, ($"M{s}", new(Span / 2, 0, s * StoreyHeight))],
                Members =
                [
                    .. bay.Members,
                    .. Sides.Select(side => ($"beam{side}{s}", PinnedAtStart($"{side}{s}", $"M{s}", $"beam{s}"))),
                    .. Sides.Select(side =>
                        ($"brace{side}{s}", Joining($"{side}{below}", $"M{s}", $"brace{s}") with { Type = MemberType.Truss })),
                ],
            };
        }
        return bay;
    }

    /// <summary>A central link of 0.8 m, which alone deforms in shear. The braces are pinned at the foot and fixed to the link.</summary>
    public static Project Eccentric(params (Section Column, GenericSection Link, Section Brace)[] storeys)
    {
        Project bay = Columns(210_000, [.. storeys.Select(storey => storey.Column)]) with
        {
            Options = new() { ShearDeformation = true, MassSource = MassSource.Masses },
        };
        foreach (var (below, storey) in storeys.Index())
        {
            int s = below + 1;
            bay = bay with
            {
                Sections =
                [
                    .. bay.Sections,
                    ($"link{s}", storey.Link), ($"beam{s}", storey.Link with { Avz = null }), ($"brace{s}", storey.Brace),
                ],
                Nodes = [.. bay.Nodes, ($"ML{s}", new(3.6, 0, s * StoreyHeight)), ($"MR{s}", new(4.4, 0, s * StoreyHeight))],
                Members =
                [
                    .. bay.Members,
                    ($"link{s}", Joining($"ML{s}", $"MR{s}", $"link{s}")),
                    .. Sides.Select(side => ($"beam{side}{s}", PinnedAtStart($"{side}{s}", $"M{side}{s}", $"beam{s}"))),
                    .. Sides.Select(side => ($"brace{side}{s}", PinnedAtStart($"{side}{below}", $"M{side}{s}", $"brace{s}"))),
                ],
            };
        }
        return bay;
    }

    public static Project WithRigidFloors(this Project bay) => bay with
    {
        Diaphragms = [.. Enumerable.Range(1, bay.Masses.Count / 2).Select(s => ($"floor{s}", new Diaphragm { Z = s * StoreyHeight }))],
    };

    public static ProjectResults Run(this Project bay, Analysis analysis)
    {
        ProjectResults results = Analyser.Run(bay with { Analyses = [("only", analysis)] }, null, TestContext.Current.CancellationToken);
        Assert.Empty(results.Failures);
        return results;
    }

    /// <summary>The forces at the start of one member in each storey.</summary>
    public static IEnumerable<SectionForces> Up(this DirectionResult direction, string member) =>
        direction.Storeys.Select((_, below) => direction.Response.Members[$"{member}{below + 1}"].Start);

    /// <summary>Nb,Rd of one member in each storey.</summary>
    public static IEnumerable<double> BucklingResistances(this ProjectResults results, string member) =>
        results.Storeys.Select((_, below) => results.CheckOf($"{member}{below + 1}", "flexural buckling").Capacity.Value);

    private static Project Columns(double modulus, Section[] sections)
    {
        var tops = Enumerable.Range(1, sections.Length).SelectMany(_ => Sides, (s, side) => (Id: $"{side}{s}", Side: side, S: s)).ToArray();
        NodalLoad[] gravity = [.. tops.Select(top => new NodalLoad { Node = top.Id, Fz = -ColumnLoad })];
        return new()
        {
            Dimension = 2,
            Code = CodeEdition.NTC2008,
            Options = new() { ShearDeformation = false, MassSource = MassSource.Masses },
            Site = DesignSite,
            Materials = [("S235", new Steel { Grade = "S235", E = modulus }), ("S275", new Steel { Grade = "S275", E = modulus })],
            Sections = [.. sections.Select((section, below) => ($"column{below + 1}", section))],
            Nodes =
            [
                ("L0", new(0, 0, 0)), ("R0", new(Span, 0, 0)),
                .. tops.Select(top => (top.Id, new Point(top.Side == "L" ? 0 : Span, 0, top.S * StoreyHeight))),
            ],
            Supports = [("L0", Freedoms.Pinned), ("R0", Freedoms.Pinned)],
            Members = [.. tops.Select(top => ($"column{top.Id}", Joining($"{top.Side}{top.S - 1}", top.Id, $"column{top.S}")))],
            Masses = [.. tops.Select(top => (top.Id, new NodalMass { Ux = FloorWeight / G / 2 }))],
            LoadCases = [("floors", new() { Kind = LoadKind.G1, Nodal = gravity })],
        };
    }

    private static Member Joining(string start, string end, string section) => new() { Nodes = [start, end], Section = section };

    private static Member PinnedAtStart(string start, string end, string section) =>
        Joining(start, end, section) with { Release = new() { Start = EndForces.My } };
}
