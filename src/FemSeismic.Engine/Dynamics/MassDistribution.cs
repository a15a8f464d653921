namespace FemSeismic.Engine;

/// <summary>A mass along a member, acting on all translations: in t/m at its two ends, or, where they coincide, in t.</summary>
internal sealed record MemberMass(int Member, double From, double To, double AtFrom, double AtTo)
{
    public static MemberMass Point(int member, double at, double mass) => new(member, at, at, mass, mass);

    /// <summary>Point masses that stand for the part between two places, <paramref name="to"/> excluded.</summary>
    public IEnumerable<(double X, double Mass)> Samples(double from, double to)
    {
        if (From == To && from <= From && From < to) yield return (From, AtFrom);
        (from, to) = (Math.Max(from, From), Math.Min(to, To));
        for (int g = 0; from < to && g < Gauss.Points.Length; g++)
        {
            double x = double.Lerp(from, to, Gauss.Points[g]);
            yield return (x, Gauss.Weights[g] * (to - from) * double.Lerp(AtFrom, AtTo, (x - From) / (To - From)));
        }
    }
}

/// <summary>Where a model's mass is.</summary>
/// <param name="Nodal">Six values for each of the model's nodes, in t and t·m².</param>
/// <param name="IsConsistent">Mass along members moves with their deflected shape, and is not lumped at their nodes.</param>
internal sealed record MassDistribution(double[] Nodal, IReadOnlyList<MemberMass> Members, bool IsConsistent)
{
    /// <summary>In t/m².</summary>
    public IReadOnlyList<(int Shell, double Mass)> Shells { get; init; } = [];

    /// <summary>Six values for each node, with each member's and shell's mass shared among its nodes.</summary>
    public double[] Lumped(Model model)
    {
        double[] lumped = [.. Nodal];
        foreach (MemberMass mass in Members)
        {
            FrameMember member = model.Members[mass.Member];
            foreach (var (x, tonnes) in mass.Samples(double.NegativeInfinity, double.PositiveInfinity))
            {
                OnTranslations(tonnes * (1 - x / member.Length)).AddAt(lumped, member.Start);
                OnTranslations(tonnes * x / member.Length).AddAt(lumped, member.End);
            }
        }
        foreach (var (index, mass) in Shells)
        {
            ShellFacet shell = model.Shells[index];
            Vec3 origin = model.Nodes[shell.Nodes[0]].Position;
            var outline = new ShellOutline(Array.ConvertAll(shell.Nodes, node => shell.Axes.ToLocal(model.Nodes[node].Position - origin)));
            for (int i = 0; i < outline.Count; i++) OnTranslations(mass * outline.Integral(i)).AddAt(lumped, shell.Nodes[i]);
        }
        return lumped;
    }

    public static Vec6 OnTranslations(double tonnes) => new(new(tonnes, tonnes, tonnes), default);
}
