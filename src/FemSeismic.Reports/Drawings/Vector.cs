using FemSeismic.Results;

namespace FemSeismic.Reports.Drawings;

/// <summary>A position or direction in global axes.</summary>
internal readonly record struct Vector(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public Vector Unit => 1 / Length * this;

    public static Vector Of(Point point) => new(point.X, point.Y, point.Z);

    public static Vector Translation(Displacement motion) => new(motion.Ux, motion.Uy, motion.Uz);

    public static Vector Rotation(Displacement motion) => new(motion.Rx, motion.Ry, motion.Rz);

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector operator *(double factor, Vector a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public double Dot(Vector other) => X * other.X + Y * other.Y + Z * other.Z;

    public Vector Cross(Vector other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);
}

/// <summary>A point of the structure and its displacement.</summary>
internal readonly record struct MovedPoint(Vector Position, Vector Motion);
