namespace FemSeismic.Engine;

/// <summary>All the loads along one member.</summary>
internal sealed record MemberLoading(IReadOnlyList<SpreadLoad> Spread, IReadOnlyList<PointLoad> Points, Vec3 Strain)
{
    public static MemberLoading None { get; } = new([], [], default);

    /// <summary>One entry for each member; <see cref="None"/> itself where there is no load.</summary>
    public static MemberLoading[] ByMember(Loading loading, int memberCount)
    {
        var loads = new MemberLoading[memberCount];
        Array.Fill(loads, None);
        foreach (var group in loading.Spread.GroupBy(load => load.Member)) loads[group.Key] = loads[group.Key] with { Spread = [.. group] };
        foreach (var group in loading.Points.GroupBy(load => load.Member)) loads[group.Key] = loads[group.Key] with { Points = [.. group] };
        foreach (var (member, strain) in loading.Strains) loads[member] = loads[member] with { Strain = loads[member].Strain + strain };
        return loads;
    }

    /// <summary>
    /// The first place after <paramref name="x"/> where a load starts, ends or is concentrated; at most <paramref name="limit"/>.
    /// </summary>
    public double NextBreak(double x, double limit)
    {
        foreach (var load in Spread)
        {
            if (load.From > x) limit = Math.Min(limit, load.From);
            if (load.To > x) limit = Math.Min(limit, load.To);
        }
        foreach (var load in Points)
        {
            if (load.At > x) limit = Math.Min(limit, load.At);
        }
        return limit;
    }

    /// <summary>The spread load just after <paramref name="x"/>, and its rate of change.</summary>
    public (Vec3 Value, Vec3 Slope) SpreadAfter(double x)
    {
        Vec3 value = default, slope = default;
        foreach (var load in Spread)
        {
            if (load.From <= x && x < load.To) (value, slope) = (value + load.At(x), slope + load.Slope);
        }
        return (value, slope);
    }

    public Vec6 PointAt(double x)
    {
        Vec6 sum = default;
        foreach (var load in Points)
        {
            if (load.At == x) sum += load.Value;
        }
        return sum;
    }

    /// <summary>The resultant, about the point <paramref name="pole"/> of the axis, of the loads between two places and at both.</summary>
    public Vec6 Resultant(double from, double to, double pole)
    {
        Vec6 sum = default;
        foreach (var load in Spread)
        {
            double a = Math.Max(from, load.From), b = Math.Min(to, load.To);
            if (b <= a) continue;
            // A trapezoid is two triangles.
            sum += new Vec6((b - a) / 2 * load.At(a), default).LoadFrom(new((2 * a + b) / 3 - pole, 0, 0));
            sum += new Vec6((b - a) / 2 * load.At(b), default).LoadFrom(new((a + 2 * b) / 3 - pole, 0, 0));
        }
        foreach (var load in Points)
        {
            if (from <= load.At && load.At <= to) sum += load.Value.LoadFrom(new(load.At - pole, 0, 0));
        }
        return sum;
    }
}
