namespace FemSeismic.Engine.Tests;

/// <summary>A skew space frame with every kind of member end, constraint and load. Equal seeds give equal frames.</summary>
internal sealed class RandomFrames(int seed)
{
    private const int Supports = 3, NodeCount = 10;

    private readonly Random random = new(seed);

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    public Vec3 Vector(double size) => new(Between(-size, size), Between(-size, size), Between(-size, size));

    public Model Model()
    {
        ModelNode[] nodes =
        [
            .. Enumerable.Range(0, NodeCount).Select(n => new ModelNode(
                FormattableString.Invariant($"n{n}"), Vector(1) + new Vec3(4 * (n % 3), 5 * (n % 2), 3 * (n / 3)),
                n < Supports ? Frames.Fixed : default)),
        ];
        List<FrameMember> members = [];
        for (int n = Supports; n < NodeCount; n++)
        {
            members.Add(Member(nodes, n - Supports, n));
            FrameMember second = Member(nodes, n, n - 1);
            members.Add(random.Next(4) switch
            {
                0 => second with { IsTruss = true },
                1 => second with { AtStart = second.AtStart with { Releases = FreedomSet.Of(Frames.My, Frames.Mz, Frames.T) } },
                2 => second with { AtEnd = second.AtEnd with { Releases = FreedomSet.Of(Frames.N, Frames.Vz) } },
                _ => second,
            });
        }
        return new()
        {
            Nodes = nodes,
            Members = members,
            Links = [new("link", 3, 7, new(new(9e3, 9e3, 9e3), new(2e3, 2e3, 2e3)))],
            Constraints = [NodeConstraint.RigidBody("upper", [9, 8]), NodeConstraint.RigidBody("lower", [6, 9])],
        };
    }

    public Loading Loading(Model model) => new()
    {
        Nodal = [.. Enumerable.Range(0, NodeCount).Select(n => (n, new Vec6(Vector(20), Vector(10))))],
        Spread = [.. model.Members.Select(
            (member, m) => new SpreadLoad(m, Between(0, 0.3), Between(0.5, 1) * member.Length, Vector(9), Vector(9)))],
        Points = [.. model.Members.Select(
            (member, m) => new PointLoad(m, Between(0, member.Length), new(Vector(30), Vector(8) with { X = 0 })))],
        Strains = [.. model.Members.Select((_, m) => new ImposedStrain(m, Vector(1e-4)))],
    };

    private double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());

    private FrameMember Member(ModelNode[] nodes, int start, int end)
    {
        MemberEnd End() => random.Next(2) == 0 ? MemberEnd.Plain : new() { Offset = Vector(0.2), RigidLength = Between(0, 0.4) };
        MemberEnd atStart = End(), atEnd = End();
        Vec3 axis = nodes[end].Position + atEnd.Offset - nodes[start].Position - atStart.Offset;
        BeamRigidity rigidity = Frames.Timoshenko with { BendingYZ = Between(-2e4, 2e4) };
        return new(FormattableString.Invariant($"m{start}-{end}"), start, end, LocalAxes.Along(axis, Between(0, 6)), axis.Length, rigidity)
        {
            AtStart = atStart,
            AtEnd = atEnd,
        };
    }
}
