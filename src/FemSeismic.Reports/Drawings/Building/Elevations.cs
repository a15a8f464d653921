using FemSeismic.Reports.Damage;
using FemSeismic.Reports.Document;
using FemSeismic.Reports.Graphics;
using FemSeismic.Results;

namespace FemSeismic.Reports.Drawings;

/// <summary>The walls of a building face on and at one scale, with their piers and spandrels.</summary>
internal sealed class Elevations
{
    private const double GreatestWidth = 720, GreatestHeight = 380, GreatestScale = 32, KeyWidth = 720;
    private const string RigidFill = "#dcdfe4", PlainFill = "#f6ead8";

    private readonly Project project;
    private readonly BuildingResult building;
    private readonly ILookup<string, (string Id, PanelResult Value)> panels;
    private readonly double scale;

    public Elevations(Project project, BuildingResult building)
    {
        (this.project, this.building, panels) = (project, building, building.Panels.ToLookup(panel => panel.Value.Wall));
        // Two walls of a house fit side by side; one that is alone may have their room.
        scale = building.Walls.Count == 1 ? 2 * GreatestScale : GreatestScale;
        foreach (var box in building.Walls.Values.Select(Extent))
            scale = Math.Min(scale, Math.Min(GreatestWidth / (box.Right - box.Left), GreatestHeight / (box.Top - box.Bottom)));
    }

    public static Figure Key()
    {
        var canvas = new Canvas();
        var legend = new Legend(canvas, 4, KeyWidth, 2, rowHeight: 26);
        Box Sample(string name)
        {
            var middle = legend.Add(name);
            return new(middle.Shifted(-10, -10), middle.Shifted(10, 10));
        }
        foreach (var state in Enum.GetValues<PanelState>())
            DamageStyle.Of(state).Draw(canvas, "key", [(Sample(PanelStates.NameOf(state)), false)]);
        canvas.Lines("key", new(Palette.Ghost, 0.8), [Sample("rigid zone").Outline], RigidFill);
        canvas.Lines("key", new(Palette.Grey, 0.8), [Sample("opening").Outline], "#fff");
        return canvas.ToFigure(KeyWidth, legend.Bottom, "Key to the elevations.");
    }

    /// <param name="states">Null for a drawing that says nothing of damage.</param>
    public Figure Of(string wall, Dictionary<string, PanelState>? states)
    {
        WallElevation elevation = building.Walls[wall];
        var sheet = new Sheet(Extent(elevation), scale, 5, "x", "Z");
        var canvas = sheet.Canvas;
        Box BoxOf(WallArea area) => new(sheet.At(area.Left, area.Top), sheet.At(area.Right, area.Bottom));

        canvas.Lines("wall", new(Palette.Ghost, 0.8), [.. elevation.Storeys.Select(area => BoxOf(area).Outline)], RigidFill);
        canvas.Lines("openings", new(Palette.Grey, 0.8), [.. elevation.Openings.Select(area => BoxOf(area).Outline)], "#fff");
        foreach (var alike in panels[wall].GroupBy(panel => states?.GetValueOrDefault(panel.Id)))
        {
            var style = alike.Key is { } state ? DamageStyle.Of(state) : new(PlainFill, Palette.Ink, []);
            style.Draw(canvas, $"panels {alike.Key}".TrimEnd(),
                [.. alike.Select(panel => (BoxOf(panel.Value.Area), panel.Value.Type == MemberType.Spandrel))]);
            canvas.Labels("panel-ids", style.Ink, style.Fill, alike.Select(panel => (WithinWall(panel.Id, wall), BoxOf(panel.Value.Area))));
        }

        Wall described = project.Walls[wall];
        string Place(PlanPoint point) =>
            project.Dimension == 2 ? $"X = {Number.Short(point.X)}" : $"({Number.Short(point.X)}, {Number.Short(point.Y)})";
        return canvas.ToFigure(sheet.Width, sheet.Height, $"Wall {wall}, from {Place(described.From)} to {Place(described.To)}");
    }

    // A panel's id is its wall's, a full stop, and a part such as 1.P3.
    private static string WithinWall(string panel, string wall) => panel[(wall.Length + 1)..];

    private static (double Left, double Bottom, double Right, double Top) Extent(WallElevation wall) => (
        wall.Storeys.Min(area => area.Left), wall.Storeys.Min(area => area.Bottom),
        wall.Storeys.Max(area => area.Right), wall.Storeys.Max(area => area.Top));
}
