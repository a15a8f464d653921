using FemSeismic.Ntc;

namespace FemSeismic.Results;

/// <summary>A capacity curve and, where there is a site, its verdict by the N2 method.</summary>
public class CapacityResult : AnalysisResult
{
    internal CapacityResult()
    {
    }

    /// <summary>The curve of the real structure.</summary>
    public required CapacityCurve Curve { get; init; }

    /// <summary>The equivalent bilinear system; null without mass, or where the analysis did not converge.</summary>
    public Sdof? Sdof { get; internal init; }

    /// <summary>The verdict at each limit state that has a spectrum and a capacity, by SLO, SLD, SLV or SLC.</summary>
    public IdTable<LimitStateResult> LimitStates { get; internal init; } = [];

    /// <summary>How the capacity accelerations were found.</summary>
    public CapacitySearch Search { get; internal init; }
}

/// <summary>The outcome of a pushover. The curve starts from the state after gravity, and every point is in equilibrium.</summary>
public sealed class PushoverResult : CapacityResult
{
    internal PushoverResult()
    {
    }

    /// <summary>The direction and sense of the push.</summary>
    public PushDirection Direction { get; internal init; }

    /// <summary>Why the run ended.</summary>
    public PushoverStop Stop { get; internal init; }

    /// <summary>Where and why, for a run that ends otherwise than at its target or by a plain loss of strength.</summary>
    public string StopDetail { get; internal init; } = "";

    /// <summary>Every yield, buckling and failure, in order.</summary>
    public IReadOnlyList<PushoverEvent> Events { get; internal init; } = [];

    /// <summary>αu/α1 of masonry (§7.8.1.3): 90% of the peak over the base shear at which a pier first yields; null if none does.</summary>
    /// <remarks>The behaviour factor may use at most 2.5.</remarks>
    public double? Overstrength { get; internal init; }

    /// <summary>The nodal displacements at the last point, from the state after gravity.</summary>
    public IdTable<Displacement> FinalShape { get; internal init; } = [];
}

/// <summary>Why a pushover ended.</summary>
public enum PushoverStop
{
    /// <summary>It reached the target displacement.</summary>
    Target,

    /// <summary>The base shear fell past the code's loss.</summary>
    StrengthDrop,

    /// <summary>The structure can no longer carry its weight.</summary>
    Mechanism,

    /// <summary>The solver failed. The end of the curve is not a capacity.</summary>
    NoConvergence,

    /// <summary>Every pier of a wall in one storey is past its drift limit, without that loss of base shear.</summary>
    DriftLimit,
}

/// <summary>A change in a member during a pushover.</summary>
public sealed class PushoverEvent
{
    internal PushoverEvent()
    {
    }

    /// <summary>The member.</summary>
    public string Member { get; internal init; } = "";

    /// <summary>
    /// Where and in what: start My, end Mz, N and so on; for masonry, flexure, diagonal, stepped, sliding, uplift or crushing.
    /// </summary>
    public string Location { get; internal init; } = "";

    /// <summary>What happened: yield, buckling, residual (a drop to a strength that is lost later) or failure.</summary>
    public string Kind { get; internal init; } = "";

    /// <summary>Whether it happened under gravity alone, before the push.</summary>
    public bool UnderGravity { get; internal init; }

    /// <summary>The control displacement in m.</summary>
    public double Displacement { get; internal init; }

    /// <summary>The base shear in kN.</summary>
    public double BaseShear { get; internal init; }
}

/// <summary>The equivalent elastic-perfectly-plastic system (C7.3.4.2).</summary>
public sealed class Sdof
{
    internal Sdof()
    {
    }

    /// <summary>The participation factor Γ; the real structure's forces and displacements are Γ times these.</summary>
    public double Gamma { get; internal init; }

    /// <summary>The mass m*, in t.</summary>
    public double Mass { get; internal init; }

    /// <summary>The stiffness k*, in kN/m.</summary>
    public double Stiffness { get; internal init; }

    /// <summary>The yield force F*y, in kN.</summary>
    public double YieldForce { get; internal init; }

    /// <summary>The yield displacement d*y, in m.</summary>
    public double YieldDisplacement { get; internal init; }

    /// <summary>The ultimate displacement d*u, in m.</summary>
    public double UltimateDisplacement { get; internal init; }

    /// <summary>The period T*, in s.</summary>
    public double Period { get; internal init; }
}

/// <summary>The N2 verdict at one limit state.</summary>
public sealed class LimitStateResult
{
    internal LimitStateResult()
    {
    }

    /// <summary>The displacement demand on the real structure, in m.</summary>
    public double Demand { get; internal init; }

    /// <summary>The displacement capacity of the real structure, in m.</summary>
    public double Capacity { get; internal init; }

    /// <summary>The elastic force over the yield force.</summary>
    public double QStar { get; internal init; }

    /// <summary>The peak ground acceleration ag·S of the site, in g.</summary>
    public double PgaDemand { get; internal init; }

    /// <summary>The peak ground acceleration that the structure bears, in g.</summary>
    public double PgaCapacity { get; internal init; }

    /// <summary>The return period of that earthquake in years; null where the hazard data do not give it.</summary>
    public double? ReturnPeriodCapacity { get; internal init; }

    /// <summary>The safety index ζE.</summary>
    public double Zeta { get; internal init; }

    /// <summary>Whether the demand is within the capacity and q* within its limit.</summary>
    public bool Satisfied { get; internal init; }
}
