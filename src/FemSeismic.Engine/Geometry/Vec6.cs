namespace FemSeismic.Engine;

/// <summary>A translation with a rotation, or a force with a couple, in the order ux, uy, uz, rx, ry, rz.</summary>
internal readonly record struct Vec6(Vec3 Linear, Vec3 Angular)
{
    public double this[int freedom] => freedom < 3 ? Linear[freedom] : Angular[freedom - 3];

    public static Vec6 operator +(Vec6 a, Vec6 b) => new(a.Linear + b.Linear, a.Angular + b.Angular);

    public static Vec6 operator -(Vec6 a, Vec6 b) => new(a.Linear - b.Linear, a.Angular - b.Angular);

    public static Vec6 operator -(Vec6 a) => new(-a.Linear, -a.Angular);

    public static Vec6 operator *(double factor, Vec6 a) => new(factor * a.Linear, factor * a.Angular);

    public static Vec6 Axis(int freedom) => new(Vec3.Axis(freedom), Vec3.Axis(freedom - 3));

    /// <summary>The six values of a node, or of an element's end, in a vector that holds six for each.</summary>
    public static Vec6 At(ReadOnlySpan<double> values, int node) => new(Vec3.Read(values, 6 * node), Vec3.Read(values, 6 * node + 3));

    public Vec6 Times(Vec6 other) => new(Linear.Times(other.Linear), Angular.Times(other.Angular));

    /// <summary>As a rigid motion: the displacement at the tip of an arm.</summary>
    public Vec6 MotionAt(Vec3 arm) => new(Linear + Angular.Cross(arm), Angular);

    /// <summary>As a load at the tip of an arm: the same load at the arm's root.</summary>
    public Vec6 LoadFrom(Vec3 arm) => new(Linear, Angular + arm.Cross(Linear));

    public void WriteAt(Span<double> values, int node)
    {
        Linear.Write(values, 6 * node);
        Angular.Write(values, 6 * node + 3);
    }

    public void AddAt(Span<double> values, int node) => (At(values, node) + this).WriteAt(values, node);
}
