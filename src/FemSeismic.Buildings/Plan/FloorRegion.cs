using NetTopologySuite.Geometries;

namespace FemSeismic.Buildings;

/// <summary>The area that a floor covers.</summary>
/// <param name="Gross">With its holes filled.</param>
/// <param name="Balconies">In the order of the floor's own.</param>
internal sealed record FloorRegion(FloorArea Floor, Geometry Gross, Geometry Net, IReadOnlyList<Geometry> Balconies)
{
    private const string NoArea = "List at least three corners in order around it, with sides that do not cross.";

    /// <param name="rooms">The areas that the storey's walls and beams enclose.</param>
    public static List<FloorRegion> Of(IEnumerable<FloorArea> floors, Polygon[] rooms, Faults faults)
    {
        List<FloorRegion> regions = [];
        foreach (FloorArea floor in floors)
        {
            Geometry? Drawn(IReadOnlyList<Vec3> corners, params string[] keys)
            {
                Polygon? polygon = Shapes.Polygon(corners);
                if (polygon is null) faults.Error([.. floor.Item, .. keys], $"These corners enclose no simple area.", NoArea);
                return polygon;
            }

            Geometry? whole = floor.Outline.Count > 0 ? Drawn(floor.Outline, "outline") : Enclosed(floor, rooms, faults);
            Geometry?[] holes = [.. floor.Holes.Select(hole => Drawn(hole, "holes"))];
            Geometry?[] balconies = [.. floor.Balconies.Select(balcony => Drawn(balcony.Outline, "balconies"))];
            if (whole is null || holes.Contains(null) || balconies.Contains(null)) continue;

            if (Array.Exists(holes, hole => hole!.Intersection(whole).Area < 1e-6))
                faults.Error([.. floor.Item, "holes"], $"A hole lies outside its floor.", "Give its corners in the plan's coordinates.");
            if (Array.Exists(balconies, balcony => balcony!.Intersection(whole).Area > balcony.Area / 2))
            {
                faults.Warn([.. floor.Item, "balconies"], $"A balcony lies mostly inside its floor, so both load that area.",
                    "Check its corners.");
            }
            Geometry gross = whole.Without(Shapes.Union(regions.Select(region => region.Gross)));
            regions.Add(new(floor, gross, gross.Without(Shapes.Union(holes!)), balconies!));
        }
        return regions;
    }

    private static Geometry? Enclosed(FloorArea floor, Polygon[] rooms, Faults faults)
    {
        Polygon[] covered = floor.At is { } point ? Array.FindAll(rooms, room => room.Contains(point.ToPoint())) : rooms;
        if (covered.Length > 0) return Shapes.Union(covered);
        if (floor.At is not null)
        {
            faults.Error([.. floor.Item, "at"], $"The point lies in no room.", "Give a point well inside the room's walls.");
            return null;
        }
        faults.Error(floor.Item, $"The floor has no support: the storey's walls and beams enclose nothing.",
            "Close them, or give its outline.");
        return null;
    }
}
