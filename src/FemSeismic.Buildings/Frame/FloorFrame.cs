using static System.FormattableString;

namespace FemSeismic.Buildings;

/// <summary>Adds the nodes of each level's plan, from the ground up, with their columns, beams and floors.</summary>
internal sealed class FloorFrame(BuildingFrame frame, Faults faults)
{
    private readonly Dictionary<string, int> columnHeads = [];

    public void Add(LevelPlan plan)
    {
        int level = plan.Storey + 1;
        foreach (var (i, node) in plan.Nodes.Index())
        {
            string Id(int at) => node.Column is { } column ? Invariant($"{column.Column}.{at}.N") : Invariant($"floor.{at}.J{i + 1}");
            if (node.Index >= 0 && node.Column is null) continue;

            // Each corner has a twin on the ground, against which its drift is measured.
            int foot = level == 1 ? frame.Add(new(Id(0), node.Position with { Z = frame.Building.Levels[0] }, FreedomSet.All)) : -1;
            if (node.Index < 0) node.Index = frame.Add(new(Id(level), node.Position with { Z = plan.Z }));
            if (node.Column is { } column) AddColumn(column, level == 1 ? foot : columnHeads[column.Column], node.Index);
        }

        var slabs = new SlabMesh(frame, plan, faults);
        slabs.Add();
        foreach (BeamAxis beam in plan.Beams) AddBeam(beam, plan, slabs);
        foreach (var (i, diaphragm) in plan.Diaphragms.Index())
        {
            string name = Invariant($"rigid floor {level}.{i + 1}");
            IEnumerable<(PlanNode, PlanNode)> sides = frame.Building.IsPlane
                ? plan.Runs.SelectMany(run => run.Nodes.Zip(run.Nodes.Skip(1)))
                : plan.Bays.Where(bay => bay.Region.Floor.IsRigid && bay.Rings[0][0].Diaphragm == i).SelectMany(plan.Sides);
            frame.Diaphragms.Add(NodeConstraint.Diaphragm(name, [.. diaphragm.Select(node => node.Index).Union(OnWalls(sides))]));
        }
        foreach (Bay bay in plan.Bays)
        {
            if (bay.Region.Floor.Stiffness is not var (along, across, shear)) continue;
            int[][] rings = [.. bay.Rings.Select(ring => ring.SelectMany((node, i) => Side(node, ring[(i + 1) % ring.Length])).ToArray())];
            IEnumerable<int> inner = bay.Inner.Select(node => node.Index)
                .Union(OnWalls(plan.Sides(bay).Skip(bay.Rings.Sum(ring => ring.Length))));
            frame.Membranes.Add(new(rings, [.. inner],
                bay.Region.Floor.Span ?? Vec3.Axis(0), bay.Solid * along, bay.Solid * across, bay.Solid * shear));
        }
    }

    private IEnumerable<int> Side(PlanNode from, PlanNode to) => [from.Index, .. frame.Mesh?.Between(from, to) ?? []];

    private IEnumerable<int> OnWalls(IEnumerable<(PlanNode From, PlanNode To)> sides) =>
        frame.Mesh is { } mesh ? sides.SelectMany(side => mesh.Between(side.From, side.To)) : [];

    private void AddColumn(ColumnSegment column, int foot, int head)
    {
        columnHeads[column.Column] = head;
        frame.Loadable.Add(head);
        frame.Parts.Add(new(Invariant($"{column.Column}.{column.Storey + 1}"), PartKind.Column, column.Column, column.Storey, foot, head,
            frame.PositionOf(foot), frame.PositionOf(head)));
    }

    private void AddBeam(BeamAxis beam, LevelPlan plan, SlabMesh slabs)
    {
        int number = 0;
        int[] seats =
        [
            .. from node in new[] { beam.Nodes[0], beam.Nodes[^1] }
               where frame.Mesh is not null && node.Column is not { IsPinned: false } && node.Axes.Exists(axis => axis is WallRun)
               where !frame.IsInSlab(node.Index)
               select node.Index,
        ];
        foreach (var (from, to) in beam.Nodes.Zip(beam.Nodes.Skip(1)))
        {
            int[] nodes = [from.Index, .. slabs.Dividers(from, to), to.Index];
            beam.Spans.Add([.. Enumerable.Range(frame.Parts.Count, nodes.Length - 1)]);
            foreach (var (start, end) in nodes.Zip(nodes.Skip(1)))
            {
                frame.Parts.Add(new(Invariant($"{beam.Beam.Beam}.{plan.Storey + 1}.B{++number}"), PartKind.Beam, beam.Beam.Beam,
                    plan.Storey, start, end, frame.PositionOf(start), frame.PositionOf(end))
                { IsContinued = end != to.Index, RestsOnMesh = (seats.Contains(start), seats.Contains(end)) });
            }
        }
    }
}
