using FemSeismic.Results;
using static System.FormattableString;
using static FemSeismic.Cli.Terminal.Messages;

namespace FemSeismic.Cli.Summary;

/// <summary>A model's code and size in a few words.</summary>
internal static class ModelLine
{
    /// <param name="building">Null before a run, when the walls have no panels yet.</param>
    public static string Of(Project project, BuildingResult? building = null)
    {
        List<string> parts = [project.Code.ToString().Insert("NTC".Length, " ")];
        void Add(int count, string noun)
        {
            if (count > 0) parts.Add(Count(count, noun));
        }

        string space = Invariant($"{project.Dimension}D");
        if (project.Storeys.Count > 0)
        {
            int panels = building?.Panels.Count ?? 0, piers = building?.Panels.Values.Count(panel => panel.Type == MemberType.Pier) ?? 0;
            parts.Add(space);
            Add(project.Storeys.Count, "storey");
            Add(project.Walls.Count, "wall");
            Add(project.Columns.Count, "column");
            Add(piers, "pier");
            Add(panels - piers, "spandrel");
            Add(project.Members.Ids.Count(id => building?.Panels.TryGet(id, out _) != true), "frame member");
            Add(project.Shells.Count, "shell");
        }
        else
        {
            if (project.Nodes.Count > 0) parts.AddRange(space, Count(project.Nodes.Count, "node"));
            Add(project.Members.Count, "member");
            Add(project.Shells.Count, "shell");
            Add(project.Cuts.Count, "cut");
            Add(project.LoadCases.Count, "load case");
        }
        parts.Add(Count(project.Analyses.Count, "analysis", "analyses"));
        return string.Join(", ", parts);
    }
}
