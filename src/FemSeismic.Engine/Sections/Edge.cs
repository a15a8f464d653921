namespace FemSeismic.Engine.Sections;

/// <summary>A straight piece of a section's boundary. The material lies on its left.</summary>
internal readonly record struct Edge((double Y, double Z) From, (double Y, double Z) To)
{
    public double Dy => To.Y - From.Y;

    public double Dz => To.Z - From.Z;

    public double Length => Math.Sqrt(Dy * Dy + Dz * Dz);

    /// <summary>Twice the signed area of the triangle between the origin and the edge.</summary>
    public double Cross => From.Y * To.Z - To.Y * From.Z;

    /// <summary>The unit normal that points out of the material.</summary>
    public (double Y, double Z) Normal => (Dz / Length, -Dy / Length);

    public (double Y, double Z) At(double fraction) => (From.Y + fraction * Dy, From.Z + fraction * Dz);

    /// <summary>Where along the edge, from 0 to 1, it comes nearest to a point.</summary>
    public double Nearest((double Y, double Z) point) =>
        Math.Clamp(((point.Y - From.Y) * Dy + (point.Z - From.Z) * Dz) / (Dy * Dy + Dz * Dz), 0, 1);

    public double DistanceTo((double Y, double Z) point) => new Edge(At(Nearest(point)), point).Length;

    /// <summary>Positive for a point on the left of the edge, negative on the right.</summary>
    public double Side((double Y, double Z) point) => Dy * (point.Z - From.Z) - Dz * (point.Y - From.Y);

    /// <summary>The angle from this edge's direction to the next one's, positive to the left.</summary>
    public double TurnTo(Edge next) => Math.Atan2(Dy * next.Dz - Dz * next.Dy, Dy * next.Dy + Dz * next.Dz);
}
