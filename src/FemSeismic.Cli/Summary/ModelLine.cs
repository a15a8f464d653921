using static System.FormattableString;
using static FemSeismic.Cli.Terminal.Messages;

namespace FemSeismic.Cli.Summary;

/// <summary>A model's code and size in a few words.</summary>
internal static class ModelLine
{
    public static string Of(Project project)
    {
        List<string> parts = [project.Code.ToString().Insert("NTC".Length, " ")];
        if (project.Nodes.Count > 0)
            parts.AddRange(Invariant($"{project.Dimension}D"), Count(project.Nodes.Count, "node"), Count(project.Members.Count, "member"));
        if (project.LoadCases.Count > 0) parts.Add(Count(project.LoadCases.Count, "load case"));
        parts.Add(Count(project.Analyses.Count, "analysis", "analyses"));
        return string.Join(", ", parts);
    }
}
