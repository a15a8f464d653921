using FemSeismic.Reports.Document;
using FemSeismic.Reports.Drawings;
using FemSeismic.Results;

namespace FemSeismic.Reports.Chapters;

internal static class StaticBlocks
{
    public static List<Block> Of(StaticAnalysis analysis, StaticResult result, Project project, FrameDrawings drawings)
    {
        var response = result.Response;
        var sum = response.ReactionSum;
        int decimals = Number.DecimalsFor(Math.Max(1, Math.Max(Math.Abs(sum.X), Math.Max(Math.Abs(sum.Y), Math.Abs(sum.Z)))));
        Fact Total(string axis, double force) => new($"Sum of reactions {axis}", $"{Number.Fixed(force, decimals)} kN");
        List<Fact> facts = [new("Loads", Loading.Sum(analysis.Loads)), Loading.Equilibrium(analysis.Geometry), Total("X", sum.X)];
        if (project.Dimension == 3) facts.Add(Total("Y", sum.Y));
        facts.Add(Total("Z", sum.Z));
        bool hasBeds = project.Members.Values.Any(member => member.Winkler is not null)
            || project.Shells.Values.Any(shell => shell.Subgrade > 0);
        string caption = hasBeds ? "Reactions at nodes (the sums above also hold the Winkler beds)" : "Reactions";
        return
        [
            new Facts(facts), drawings.Static(response), .. Extremes.Signed(response, response),
            .. Reactions.Of(caption, Bearing(response.Reactions, project), project.Dimension),
        ];
    }

    // A building has a node on the ground under each corner of its floors, which only marks the place.
    private static IdTable<Reaction> Bearing(IdTable<Reaction> reactions, Project project)
    {
        if (project.Storeys.Count == 0) return reactions;
        HashSet<string> joined = [.. project.Members.Values.SelectMany(member => member.Nodes)];
        joined.UnionWith(project.Shells.Values.SelectMany(shell => shell.Nodes));
        return [.. reactions.Where(node => joined.Contains(node.Id) || node.Value != default)];
    }
}
