namespace FemSeismic.Engine;

/// <summary>A rigid-plastic law for one internal force, in kN or kN·m against m or rad.</summary>
/// <param name="Freedom">0 for N, 4 for My, 5 for Mz.</param>
/// <param name="Positive">The strength in the positive sense (tension); infinite if it never yields.</param>
/// <param name="Negative">The strength in the negative sense, as a positive number.</param>
internal sealed record PlasticLaw(int Freedom, double Positive, double Negative)
{
    /// <summary>Kinematic hardening: force over plastic deformation.</summary>
    public double Hardening { get; init; }

    /// <summary>The plastic deformation, in either sense, at which the strength drops at once.</summary>
    public double Limit { get; init; } = double.PositiveInfinity;

    /// <summary>The share of the strength that is left after that drop.</summary>
    public double Residual { get; init; }

    /// <summary>How the negative strength decays once it is reached; null if it does not.</summary>
    public BucklingDecay? Buckling { get; init; }
}

/// <summary>A linear fall of the compressive strength to a residual force, over a plastic shortening.</summary>
internal sealed record BucklingDecay(double Residual, double Shortening);
