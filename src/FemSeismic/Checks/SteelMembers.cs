using FemSeismic.Engine;
using FemSeismic.Preparation;

namespace FemSeismic.Checks;

/// <summary>The steel members of a model, each with its buckling lengths.</summary>
internal sealed class SteelMembers(Project project, Model model, IdTable<ResolvedSection> sections)
{
    private readonly Lazy<BucklingLengths> lengths = new(() => new(model));

    public ResolvedSection SectionOf(int member) => sections[project.Members[member].Value.Section];

    public bool IsSteel(int member) => SectionOf(member).Material.Source is Steel;

    public bool HasGivenLengths(int member) => project.Members[member].Value.BucklingLength is { Y: not null, Z: not null };

    public SteelMember Of(int member)
    {
        BucklingLength? given = project.Members[member].Value.BucklingLength;
        LocalAxes axes = model.Members[member].Axes;
        return SteelMember.Of(SectionOf(member), given?.Y ?? lengths.Value.Of(member, axes.Z),
            given?.Z ?? lengths.Value.Of(member, axes.Y));
    }
}
