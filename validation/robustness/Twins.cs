namespace FemSeismic.Robustness;

/// <summary>Other descriptions of one building, and other ways to analyse it, which must give the same verdict.</summary>
internal static class Twins
{
    /// <summary>Reflected in the Y axis.</summary>
    public static Project Mirrored(Project building) => building with
    {
        Walls =
        [
            .. building.Walls.Select(wall => (wall.Id, wall.Value with
            {
                From = wall.Value.From with { X = -wall.Value.From.X },
                To = wall.Value.To with { X = -wall.Value.To.X },
            })),
        ],
        Storeys =
        [
            .. building.Storeys.Select(storey => storey with { Floor = storey.Floor! with { SpanAngle = -storey.Floor.SpanAngle } }),
        ],
    };

    /// <summary>With its walls in the opposite order, each described from its other end.</summary>
    public static Project Renumbered(Project building) =>
        building with { Walls = [.. building.Walls.Reverse().Select(wall => (wall.Id, Reversed(wall.Value)))] };

    public static Project HalfStep(Project building) => building with { Analyses = [("all", new AssessmentAnalysis { Steps = 200 })] };

    private static Wall Reversed(Wall wall)
    {
        double length = double.Hypot(wall.To.X - wall.From.X, wall.To.Y - wall.From.Y);
        return wall with
        {
            From = wall.To,
            To = wall.From,
            Openings = [.. wall.Openings.Reverse().Select(opening => opening with { X = length - opening.X - opening.Width })],
        };
    }
}
