using FemSeismic.Engine;
using FemSeismic.Ntc;
using static System.FormattableString;

namespace FemSeismic.Preparation;

/// <summary>The seismic mass of a project (§3.2.4), and the gravity loads of its seismic combination.</summary>
/// <param name="Lumped">Six values for each node.</param>
/// <param name="Gravity">The loads G1 + G2 + ψ2·Q.</param>
/// <param name="GravityAsMass">The downward part of those loads as lumped masses, whatever the source of the seismic mass.</param>
internal sealed record SeismicMass(MassSource Source, MassDistribution Distribution, double[] Lumped,
    Loading Gravity, double[] GravityAsMass)
{
    /// <summary>In t, the mass on the supports included.</summary>
    public Vec3 Total
    {
        get
        {
            Vec3 total = default;
            for (int f = 0; f < Lumped.Length; f += 6) total += Vec3.Read(Lumped, f);
            return total;
        }
    }

    public double Weight => Conversions.Gravity * (Math.Max(Total.X, Total.Y) is > 0 and var horizontal ? horizontal : Total.Z);

    /// <summary>Six values for each node.</summary>
    public static double[] Given(Project project, Findings findings)
    {
        double[] masses = new double[6 * project.Nodes.Count];
        foreach (var (id, mass) in project.Masses)
        {
            var at = new ItemPath("masses", id);
            Vec6 values = NodeResolver.InModel(project, mass.ToVec(), at, findings);
            if (findings.Find(project.Nodes, "nodes", id, at) is >= 0 and var node) values.WriteAt(masses, node);
        }
        return masses;
    }

    public static SeismicMass Of(Project project, Model model, double[] given, IdTable<ResolvedLoadCase> cases)
    {
        MassSource source = project.Options.MassSource
            ?? (project.Storeys.Count > 0 ? MassSource.Both : project.Masses.Count > 0 ? MassSource.Masses : MassSource.Loads);
        HashSet<string> outweighed = [.. Rivals(project, model, cases).SelectMany(group => group.Skip(1))];
        (ResolvedLoadCase Case, double Share)[] terms = [.. cases.Where(loads => !outweighed.Contains(loads.Id))
            .Select(loads => (Case: loads.Value, Share: Share(project, loads.Value))).Where(term => term.Share > 0)];
        Loading gravity = Loading.Sum([.. terms.Select(term => (term.Case.Loading, term.Share))]);
        MassDistribution ofLoads = AsMass(model,
            Loading.Sum([.. terms.Where(term => term.Case.SwayingMass is null).Select(term => (term.Case.Loading, term.Share))]),
            downward: true);
        foreach (var (loads, share) in terms.Where(term => term.Case.SwayingMass is not null))
        {
            double[] borne = AsMass(model, loads.Loading, downward: true).Lumped(model);
            for (int f = 0; f < borne.Length; f++) ofLoads.Nodal[f] += share * (f % 6 == 2 ? borne[f] : loads.SwayingMass![f]);
        }

        double[] nodal = source == MassSource.Loads ? new double[given.Length] : [.. given];
        if (source != MassSource.Masses) Vectors.AddScaled(nodal, 1, ofLoads.Nodal);
        var distribution = new MassDistribution(nodal, source == MassSource.Masses ? [] : ofLoads.Members,
            project.Options.MassMatrix == MassMatrix.Consistent)
        { Shells = source == MassSource.Masses ? [] : ofLoads.Shells };
        double[] lumped = distribution.Lumped(model);
        for (int f = 1; f < lumped.Length && model.IsPlane; f += 6) lumped[f] = 0;
        return new(source, distribution, lumped, gravity, ofLoads.Lumped(model));
    }

    /// <summary>The load cases that push downwards and have no part in the seismic combination because they have no kind.</summary>
    public static IEnumerable<(string Name, double Weight)> Unclassified(Model model, IdTable<ResolvedLoadCase> cases) => cases
        .Where(loads => loads.Value.Action.Kind == LoadKind.Other)
        .Select(loads => (Name: loads.Id, Weight: WeightOf(model, loads.Value.Loading, downward: true)))
        .Where(loads => loads.Weight > 0);

    /// <summary>Says where the mass comes from, and warns of weight that it leaves out without the file having chosen so.</summary>
    public void Review(Project project, Model model, IdTable<ResolvedLoadCase> cases, Findings findings)
    {
        findings.Assume(Source switch
        {
            MassSource.Loads => "The seismic mass is that of the downward loads G1 + G2 + ψ2·Q.",
            MassSource.Masses => "The seismic mass is that of the nodal masses alone.",
            _ => "The seismic mass is that of the nodal masses and of the downward loads G1 + G2 + ψ2·Q.",
        });
        foreach (string[] group in Rivals(project, model, cases))
        {
            findings.Assume($"Of the load cases {string.Join(", ", group)}, which never act together, "
                + $"the seismic mass and gravity loads take the heaviest: {group[0]}.");
        }
        if (Source == MassSource.Masses)
        {
            double left = WeightOf(model, Gravity, downward: true) + Unclassified(model, cases).Sum(loads => loads.Weight);
            if (left == 0 || project.Options.MassSource is not null) return;
            findings.Warn(new("masses"),
                Invariant($"The model has masses, so its {left:G5} kN of downward loads are not part of the seismic mass."),
                "Set options.mass_source to masses if that is meant, or to both.");
            return;
        }

        foreach (var (name, weight) in Unclassified(model, cases))
        {
            findings.Warn(new("load_cases", name), Invariant($"Its {weight:G5} kN of downward loads are not part of the seismic mass."),
                "Give the load case its kind (G1, G2, or Q with a category) if it is a weight.");
        }
        if (WeightOf(model, Gravity, downward: false) is > 0 and var upward)
        {
            findings.Warn(new("load_cases"), Invariant($"{upward:G5} kN of the seismic combination act upwards, and make no mass."),
                "Z is up, so a weight is negative: fz: -10, wz: -10.");
        }
        if (project.Storeys.Count == 0 && !project.LoadCases.Values.Any(loads => loads.SelfWeight)
            && project.Materials.Values.Any(material => material is Steel or Concrete or Masonry || material.UnitWeight > 0))
            findings.Assume("No load case has self_weight, so the members' own weight is taken to be among the loads given.");
        if (project.Site?.Altitude is null && project.LoadCases.Values.Any(loads => loads.Kind == LoadKind.Snow))
            findings.Assume("The site lies at or below 1000 m, for the ψ factors of snow.");
    }

    private static double Share(Project project, ResolvedLoadCase loads) => loads.Action.SeismicFactor(project.Site?.Altitude ?? 0);

    // The names in each exclusive group that has several cases with a share in the seismic combination, the heaviest first.
    private static IEnumerable<string[]> Rivals(Project project, Model model, IdTable<ResolvedLoadCase> cases) => cases
        .Where(loads => loads.Value.Action is { IsVariable: true, Group: not null } && Share(project, loads.Value) > 0)
        .GroupBy(loads => loads.Value.Action.Group).Where(group => group.Count() > 1)
        .Select(group => group
            .OrderByDescending(loads => Share(project, loads.Value) * WeightOf(model, loads.Value.Loading, downward: true))
            .Select(loads => loads.Id).ToArray());

    private static double WeightOf(Model model, Loading loading, bool downward) =>
        Conversions.Gravity * AsMass(model, loading, downward).Lumped(model).Where((_, f) => f % 6 == 2).Sum();

    private static MassDistribution AsMass(Model model, Loading loading, bool downward)
    {
        double Tonnes(Vec3 force) =>
            (downward ? -force.Z : force.Z) is var weight && weight > 1e-9 * force.Length ? weight / Conversions.Gravity : 0;
        double Along(int member, Vec3 local) => Tonnes(model.Members[member].Axes.ToGlobal(local));

        double[] nodal = new double[6 * model.Nodes.Count];
        foreach (var (node, load) in loading.Nodal) MassDistribution.OnTranslations(Tonnes(load.Linear)).AddAt(nodal, node);
        IEnumerable<MemberMass> members = loading.Spread
            .Select(load => new MemberMass(load.Member, load.From, load.To, Along(load.Member, load.AtFrom), Along(load.Member, load.AtTo)))
            .Concat(loading.Points.Select(load => MemberMass.Point(load.Member, load.At, Along(load.Member, load.Value.Linear))));
        return new(nodal, [.. members.Where(mass => mass.AtFrom + mass.AtTo > 0)], IsConsistent: false)
        {
            Shells = [.. loading.Shells.Select(load => (load.Shell, Mass: Tonnes(load.Load.Traction))).Where(load => load.Mass > 0)],
        };
    }
}
