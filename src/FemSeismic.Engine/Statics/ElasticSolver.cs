using FemSeismic.Numerics;

namespace FemSeismic.Engine;

/// <summary>A structure's elastic stiffness, factorised once and proved stable. It serves one thread at a time.</summary>
internal sealed class ElasticSolver
{
    // Above this pivot ratio no motion is suspect. Below it, the softest motion is looked at.
    private const double SuspectPivot = 1e-5;

    // A mechanism's strain energy is round-off, about 1e-16 of the terms that make it, whatever the model's size.
    private const double MechanismEnergy = 1e-14;

    // Under this, fewer than about five digits of the results can be trusted.
    private const double IllConditionedEnergy = 1e-11;

    /// <exception cref="AnalysisException">The structure is a mechanism.</exception>
    public ElasticSolver(Structure structure, CancellationToken cancellation = default)
    {
        Structure = structure;
        Factor = structure.Symbolic.CreateFactorisation();
        PivotReport pivots = Factor.Factorise(structure.Stiffness, cancellation);

        double[] magnitudes = structure.Magnitudes;
        double cancelled = 1;
        for (int i = 0; i < magnitudes.Length; i++) cancelled = Math.Min(cancelled, structure.Stiffness[i, i] / magnitudes[i]);
        if (magnitudes.Length == 0 || (pivots.NegativePivots == 0 && pivots.WeakestRatio * cancelled > SuspectPivot)) return;

        var (motion, energy) = SoftestMotion();
        if (pivots.NegativePivots > 0 || !(energy > MechanismEnergy))
        {
            throw new AnalysisException(
                $"The structure is a mechanism: nothing resists a motion of {structure.Describe(motion)}.",
                "Add a support or a brace that stops this motion, or remove a release. "
                    + "If a member is very stiff only to act as rigid, use a rigid body.");
        }
        if (energy < IllConditionedEnergy) NearMechanism = structure.Describe(motion);
    }

    public Structure Structure { get; }

    public IFactorisation Factor { get; }

    /// <summary>A motion so soft beside the rest that the results have lost digits; null if there is none.</summary>
    public string? NearMechanism { get; }

    public StaticState Solve(Loading loading) => Solve([AppliedLoads.Of(Structure.Mesh, loading)])[0];

    /// <summary>Solves any number of load cases together.</summary>
    public StaticState[] Solve(IReadOnlyList<AppliedLoads> cases)
    {
        int size = Structure.Map.UnknownCount;
        StaticState[] held = [.. cases.Select(loads => StaticState.Held(Structure, loads))];
        double[] columns = new double[size * cases.Count];
        for (int c = 0; c < cases.Count; c++) held[c].Residual().CopyTo(columns, c * size);
        Factor.Solve(columns, cases.Count);
        return [.. held.Select((state, c) => state.Moved(columns.AsSpan(c * size, size)))];
    }

    // Inverse iteration on the diagonally scaled matrix, so the test does not depend on units.
    private (double[] Motion, double Energy) SoftestMotion()
    {
        double[] magnitudes = Structure.Magnitudes;
        double[] motion = [.. magnitudes.Select((size, i) => (1.5 + Math.Sin(i + 1.0)) / Math.Sqrt(size))];
        for (int pass = 0; pass < 3; pass++)
        {
            for (int i = 0; i < motion.Length; i++) motion[i] *= magnitudes[i];
            Factor.Solve(motion);
            motion = Vectors.Scaled(1 / Vectors.LargestMagnitude(motion), motion);
        }
        double[] forces = new double[motion.Length];
        Structure.Stiffness.Multiply(motion, forces);
        return (motion, Vectors.Dot(motion, forces) / motion.Zip(magnitudes, (x, size) => x * x * size).Sum());
    }
}
