namespace FemSeismic.Ntc;

/// <summary>A nonlinear analysis starts from the gravity loads of the seismic combination, which the structure must carry.</summary>
internal static class GravityEquilibrium
{
    /// <param name="weight">kN.</param>
    /// <param name="carried">The share of it under which a stable equilibrium exists.</param>
    public static Check Check(CodeEdition edition, double weight, double carried) => new(
        "equilibrium under gravity", edition.Clause("7.3.4.2", "7.3.4.1"), "W = G1 + G2 + Σψ2·Q ≤ λ·W",
        new("W", weight, "kN"), new("λ·W", carried * weight, "kN"), [new("λ", carried)]);
}
