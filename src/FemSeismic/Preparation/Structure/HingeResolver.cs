using FemSeismic.Checks;
using FemSeismic.Engine;
using FemSeismic.Ntc;

namespace FemSeismic.Preparation;

/// <summary>Gives members the laws by which they yield in a pushover: the user's hinges, or a steel brace's own.</summary>
internal static class HingeResolver
{
    // A strut with a plastic hinge at midspan falls to 0.3·Npl after a plastic shortening of about three times its elastic one.
    private const double DefaultSoftening = 3;

    /// <summary>Finds the errors that do not depend on the rest of the model.</summary>
    public static void Review(Project project, Findings findings)
    {
        foreach (var (name, hinge) in project.Hinges)
        {
            var at = new ItemPath("hinges", name);
            findings.Positive(hinge.My, at, "My");
            findings.Positive(hinge.Mz, at, "Mz");
            findings.NotNegative(hinge.Tension, at, "tension");
            findings.NotNegative(hinge.Compression, at, "compression");
            findings.Between(hinge.Hardening, 0, 0.9, at, "hardening");
            findings.Positive(hinge.RotationLimit, at, "rotation_limit");
            findings.Positive(hinge.ElongationLimit, at, "elongation_limit");
            findings.Between(hinge.Residual, 0, 1, at, "residual");
            if ((hinge.My ?? hinge.Mz ?? hinge.Tension ?? hinge.Compression) is null)
                findings.Error(at, "The hinge has no strength.", "Give My, Mz, tension or compression.", at["My"]);
        }
        foreach (var (id, member) in project.Members)
        {
            if (member.Hinges is not null || member.Brace is not null || member.BucklingLength is not null || member.NetArea is not null)
                Review(project, member, new("members", id), findings);
        }
    }

    /// <summary>The model with its plastic laws. The project must be free of errors.</summary>
    public static Model WithLaws(Project project, Model model, SteelMembers steel, Findings findings) => model with
    {
        Members = [.. model.Members.Select((member, m) =>
        {
            Member described = project.Members[m].Value;
            if (described.Hinges is { } hinges) return WithHinges(member, Named(project, hinges.Start), Named(project, hinges.End));
            bool isBrace = member.IsTruss && described.Brace?.Elastic != true && steel.IsSteel(m);
            return isBrace
                ? findings.Try(new("members", member.Id), () => AsBrace(member, described.Brace ?? new(), steel.Of(m), findings)) ?? member
                : member;
        })],
    };

    private static void Review(Project project, Member member, ItemPath at, Findings findings)
    {
        foreach (string name in new[] { member.Hinges?.Start, member.Hinges?.End }.OfType<string>().Distinct())
        {
            if (findings.Find(project.Hinges, "hinges", name, at["hinges"]) < 0 || member.Type != MemberType.Truss) continue;
            if (project.Hinges[name] is { Tension: null, Compression: null })
                findings.Error(at["hinges"], $"A truss carries no moment, and hinge {name} has no axial strength.",
                    "Give the hinge tension or compression.");
        }
        findings.Positive(member.BucklingLength?.Y, at["buckling_length"], "y");
        findings.Positive(member.BucklingLength?.Z, at["buckling_length"], "z");
        findings.Positive(member.NetArea, at, "net_area");
        if (member.Brace is not { } brace) return;
        findings.Between(brace.Residual, 0, 1, at["brace"], "residual");
        findings.Positive(brace.Softening, at["brace"], "softening");
        findings.Positive(brace.ElongationLimit, at["brace"], "elongation_limit");
        bool isOtherMaterial = project.Sections.TryGet(member.Section, out Section? section)
            && project.Materials.TryGet(section.Material, out Material? material) && material is not Steel;
        if (member.Type != MemberType.Truss || member.Hinges is not null || isOtherMaterial)
            findings.Error(at["brace"], "Only a steel truss member without hinges is a brace.",
                "Remove brace, or make the member such a one.");
    }

    private static Hinge? Named(Project project, string? name) => name is null ? null : project.Hinges[name];

    // One axial force runs through both ends, so it has one law: that of the weaker hinge in each sense.
    private static FrameMember WithHinges(FrameMember member, Hinge? start, Hinge? end)
    {
        Hinge[] axial = [.. new[] { start, end }.OfType<Hinge>().Where(hinge => (hinge.Tension ?? hinge.Compression) is not null)];
        PlasticLaw[] alongAxis = axial.Length == 0 ? [] :
        [
            new(0, axial.Min(hinge => hinge.Tension) ?? double.PositiveInfinity,
                axial.Min(hinge => hinge.Compression) ?? double.PositiveInfinity)
            {
                Hardening = PlasticStiffness(axial.Min(hinge => hinge.Hardening), member.Rigidity.Axial / member.FlexibleLength),
                Limit = axial.Min(hinge => hinge.ElongationLimit) ?? double.PositiveInfinity,
                Residual = axial.Min(hinge => hinge.Residual),
            },
        ];
        bool isAtStart = start is not null && axial.Contains(start);
        return member with
        {
            AtStart = member.AtStart with { Hinges = [.. isAtStart ? alongAxis : [], .. Bending(member, start)] },
            AtEnd = member.AtEnd with { Hinges = [.. isAtStart ? [] : alongAxis, .. Bending(member, end)] },
        };
    }

    private static IEnumerable<PlasticLaw> Bending(FrameMember member, Hinge? hinge)
    {
        if (hinge is null || member.IsTruss) yield break;
        foreach (var (freedom, strength, rigidity) in
            new[] { (4, hinge.My, member.Rigidity.BendingY), (5, hinge.Mz, member.Rigidity.BendingZ) })
        {
            if (strength is not { } moment) continue;
            yield return new(freedom, moment, moment)
            {
                Hardening = PlasticStiffness(hinge.Hardening, 6 * rigidity / member.FlexibleLength),
                Limit = hinge.RotationLimit ?? double.PositiveInfinity,
                Residual = hinge.Residual,
            };
        }
    }

    // The spring that, in series with the elastic member, leaves it a given share of its stiffness.
    private static double PlasticStiffness(double share, double elastic) => share / (1 - share) * elastic;

    private static FrameMember AsBrace(FrameMember member, Brace brace, SteelMember steel, Findings findings)
    {
        var at = new ItemPath("members", member.Id);
        if (steel.Axes.Count == 0 || steel.IsBeyondClasses)
        {
            findings.Error(at, "The brace's buckling load cannot be found: its section has no inertia, or is a class 4 tube.",
                "Give the section's Iy and Iz, or the member's own hinges, or brace: {elastic: true}.");
            return member;
        }
        if (steel.Axes.Any(axis => axis.Curve is null))
            findings.Warn(at, "The brace's section has no buckling curve, so the pushover takes curve c.",
                "Give the section's buckling_curve.");
        findings.Assume("In a pushover a steel truss member yields at Npl,Rd and buckles at Nb,Rd: design values, with no overstrength.");
        double share = findings.OrAssume(brace.Residual, SteelBar.PostBucklingFactor,
            "A buckled brace keeps 0.3·Npl,Rd, and at most Nb,Rd (§7.5.5).");
        double softening = findings.OrAssume(brace.Softening, DefaultSoftening,
            "A buckled brace falls to its residual strength over a plastic shortening of 3 times its elastic one.");

        double yield = steel.Bar.PlasticResistance;
        double buckling = steel.Axes.Min(axis => steel.Bar.BucklingResistance(axis.Inertia, axis.Length, axis.Curve ?? BucklingCurve.C));
        var law = new PlasticLaw(0, yield, buckling)
        {
            Buckling = new(Math.Min(buckling, share * yield), softening * buckling * member.FlexibleLength / member.Rigidity.Axial),
            Limit = brace.ElongationLimit ?? double.PositiveInfinity,
        };
        return member with { AtStart = member.AtStart with { Hinges = [law] } };
    }
}
