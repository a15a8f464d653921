namespace FemSeismic.Results;

/// <summary>
/// Displacements, reactions and member forces. A seismic analysis that combines modes or directions gives unsigned peaks.
/// </summary>
public sealed class Response
{
    internal Response()
    {
    }

    /// <summary>By node.</summary>
    public IdTable<Displacement> Displacements { get; internal init; } = [];

    /// <summary>By node with a support or a spring.</summary>
    public IdTable<Reaction> Reactions { get; internal init; } = [];

    /// <summary>By member.</summary>
    public IdTable<MemberResponse> Members { get; internal init; } = [];

    /// <summary>By shell.</summary>
    public IdTable<ShellResponse> Shells { get; internal init; } = [];

    /// <summary>The forces across each cut, as in a member's section.</summary>
    public IdTable<SectionForces> Cuts { get; internal init; } = [];

    /// <summary>What each link exerts on its first node, in global axes.</summary>
    public IdTable<Reaction> Links { get; internal init; } = [];

    /// <summary>The sum of the reactions of supports, springs and Winkler beds, in kN.</summary>
    public ByDirection ReactionSum { get; internal init; }
}

/// <summary>The forces in a member.</summary>
public sealed class MemberResponse
{
    internal MemberResponse(SectionForces start, SectionForces end, IReadOnlyList<Station> stations)
    {
        Start = start;
        End = end;
        Stations = stations;
    }

    /// <summary>At the start of the flexible part.</summary>
    public SectionForces Start { get; }

    /// <summary>At the end of the flexible part.</summary>
    public SectionForces End { get; }

    /// <summary>Sections along the flexible part, twice where a load is concentrated. Empty in a seismic analysis.</summary>
    public IReadOnlyList<Station> Stations { get; }
}

/// <summary>A section along a member.</summary>
/// <param name="X">The distance from the first node, in m.</param>
/// <param name="Forces">The internal forces.</param>
/// <param name="Deflection">The displacement of the axis along local x, y and z, in m.</param>
public readonly record struct Station(double X, SectionForces Forces, ByDirection Deflection);
