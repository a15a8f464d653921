namespace FemSeismic.Engine;

/// <summary>Loads that act together on a model. Nodal values are in global axes.</summary>
internal sealed record Loading
{
    public IReadOnlyList<(int Node, Vec6 Value)> Nodal { get; init; } = [];

    public IReadOnlyList<(int Node, Vec6 Value)> Settlements { get; init; } = [];

    public IReadOnlyList<SpreadLoad> Spread { get; init; } = [];

    public IReadOnlyList<PointLoad> Points { get; init; } = [];

    public IReadOnlyList<ImposedStrain> Strains { get; init; } = [];

    public IReadOnlyList<(int Shell, ShellLoading Load)> Shells { get; init; } = [];

    public static Loading Sum(IReadOnlyList<(Loading Loading, double Factor)> terms) => new()
    {
        Nodal = [.. terms.SelectMany(term => term.Loading.Nodal.Select(load => (load.Node, term.Factor * load.Value)))],
        Settlements = [.. terms.SelectMany(term => term.Loading.Settlements.Select(load => (load.Node, term.Factor * load.Value)))],
        Spread = [.. terms.SelectMany(term => term.Loading.Spread.Select(load => load.Scaled(term.Factor)))],
        Points = [.. terms.SelectMany(term => term.Loading.Points.Select(load => load with { Value = term.Factor * load.Value }))],
        Strains = [.. terms.SelectMany(term => term.Loading.Strains.Select(load => load with { Value = term.Factor * load.Value }))],
        Shells = [.. terms.SelectMany(term => term.Loading.Shells.Select(load => (load.Shell, term.Factor * load.Load)))],
    };
}

/// <summary>A load that varies linearly between two distances along a member, in local axes and kN/m.</summary>
internal sealed record SpreadLoad(int Member, double From, double To, Vec3 AtFrom, Vec3 AtTo)
{
    public Vec3 Slope => 1 / (To - From) * (AtTo - AtFrom);

    public Vec3 At(double x) => AtFrom + (x - From) * Slope;

    public SpreadLoad Scaled(double factor) => this with { AtFrom = factor * AtFrom, AtTo = factor * AtTo };
}

/// <summary>A force and couple at a distance along a member, in local axes.</summary>
internal sealed record PointLoad(int Member, double At, Vec6 Value);

/// <summary>The axial strain, and the rates of rotation about local y and z, that a member would take if it were free.</summary>
internal sealed record ImposedStrain(int Member, Vec3 Value);

/// <summary>On a shell: a uniform force in kN/m² and global axes, and the mid-plane's free strain and its growth with z.</summary>
internal readonly record struct ShellLoading(Vec3 Traction, double Strain, double Curvature)
{
    public static ShellLoading operator +(ShellLoading a, ShellLoading b) =>
        new(a.Traction + b.Traction, a.Strain + b.Strain, a.Curvature + b.Curvature);

    public static ShellLoading operator *(double factor, ShellLoading a) =>
        new(factor * a.Traction, factor * a.Strain, factor * a.Curvature);
}
