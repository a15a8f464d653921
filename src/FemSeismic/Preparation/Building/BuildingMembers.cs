using FemSeismic.Buildings;
using FemSeismic.Engine;

namespace FemSeismic.Preparation;

/// <summary>Describes the parts and the loads of a building's frame as a model file would.</summary>
/// <param name="project">With the frame's nodes.</param>
internal sealed class BuildingMembers(Project project, BuildingFrame frame, Dictionary<(string Block, string Id), ByStorey> storeys)
{
    // A wall works only in its plane; and since it does not stretch along a floor, a spandrel has no axial force to find.
    private static readonly Release OfPier = new() { Start = EndForces.Mz, End = EndForces.Mz | EndForces.T };
    private static readonly Release OfSpandrel = OfPier with { Start = EndForces.Mz | EndForces.N };

    /// <summary>One for each panel, under its id.</summary>
    public IEnumerable<(string Id, RectangleSection Value)> Sections() =>
        from part in frame.Parts
        where part.Kind is PartKind.Pier or PartKind.Spandrel
        let wall = project.Walls[part.Source]
        let byStorey = storeys[("walls", part.Source)]
        select (part.Id, new RectangleSection
        {
            B = byStorey.In(wall.Thickness, part.Storey),
            H = part.Kind == PartKind.Pier ? part.Area.Width : part.Area.Top - part.Area.Bottom,
            Material = byStorey.In(wall.Material, part.Storey),
        });

    public Member Describe(FramePart part)
    {
        var member = new Member
        {
            Nodes = [project.Nodes.Ids[part.Start], project.Nodes.Ids[part.End]],
            Section = part.Id,
            Offsets = new() { Start = Arm(part.Start, part.From), End = Arm(part.End, part.To) },
        };
        RingBeam? ring = project.Storeys[part.Storey].RingBeam;
        return part.Kind switch
        {
            PartKind.Pier => member with { Type = MemberType.Pier, Orientation = part.Along.ToPoint(), Release = OfPier },
            PartKind.Spandrel => Spandrel(member, part, ring),
            PartKind.RingBeam when frame.Mesh is not null => member with { Section = ring!.Section },
            PartKind.RingBeam => member with { Section = ring!.Section, Release = OfSpandrel, Hinges = AtBothEnds(ring.Hinges) },
            PartKind.Footing => member with
            {
                Section = project.Foundation!.Section,
                Winkler = new() { Subgrade = project.Foundation.Subgrade, Width = project.Foundation.Width },
            },
            PartKind.Column => Column(member, part, project.Columns[part.Source]),
            _ => Beam(member, part, project.Beams[part.Source]),
        };
    }

    public LoadCase WithLoads(string name, LoadCase kind) => frame.Loads.GetValueOrDefault(name) is not { } loads ? kind : kind with
    {
        Nodal = [.. loads.OnNodes.Select(load => new NodalLoad { Node = project.Nodes.Ids[load.Key], Fz = -load.Value })],
        Member =
        [
            .. loads.OnParts.Select(load =>
                new MemberLoad { Member = frame.Parts[load.Part].Id, Wz = -load.Value, From = load.From, To = load.To }),
        ],
    };

    private static EndForces Seat(bool isPinned) => isPinned ? EndForces.My | EndForces.Mz : default;

    private static MemberHinges? AtBothEnds(string? hinge) => hinge is null ? null : new() { Start = hinge, End = hinge };

    // Its torsion is left out, as is usual: a wall could not take the torque across its plane.
    private Member Beam(Member member, FramePart part, BuildingBeam beam) => member with
    {
        Section = beam.Section,
        Release = new()
        {
            Start = Seat(part.RestsOnMesh.Start),
            End = Seat(part.RestsOnMesh.End) | (project.Dimension == 2 || part.IsContinued ? default : EndForces.T),
        },
        Hinges = AtBothEnds(beam.Hinges),
    };

    private Point Arm(int node, Vec3 to) => (to - frame.PositionOf(node)).ToPoint();

    private Member Spandrel(Member member, FramePart part, RingBeam? ring)
    {
        Wall wall = project.Walls[part.Source];
        double tie = wall.Tie.Count == 0 ? 0 : storeys[("walls", part.Source)].In(wall.Tie, part.Storey);
        return member with
        {
            Type = MemberType.Spandrel,
            Release = OfSpandrel,
            Lintel = wall.Openings[part.Opening].Lintel ?? wall.Lintel,
            Tie = tie + (ring is null ? 0 : ring.Tension ?? double.PositiveInfinity),
        };
    }

    private Member Column(Member member, FramePart part, BuildingColumn column) => member with
    {
        Section = storeys[("columns", part.Source)].In(column.Section, part.Storey),
        Type = column.Pinned ? MemberType.Truss : MemberType.Beam,
        Orientation = new(-double.CosPi(column.Roll / 180), -double.SinPi(column.Roll / 180), 0),
        Hinges = AtBothEnds(column.Hinges),
    };
}
