using FemSeismic.Numerics;

namespace FemSeismic.Engine;

/// <summary>
/// The displacements q and the load factor λ of a nonlinear structure, and Newton's method with a line search to balance them:
/// resistance(q) = λ·pattern, with control·q prescribed once the push has begun.
/// </summary>
internal sealed class EquilibriumPath
{
    private const double Tolerance = 1e-9;
    private const int MostSearches = 60;

    private readonly NonlinearStructure structure;
    private readonly int mostIterations;
    private readonly CancellationToken cancellation;
    private readonly double modelSize;
    private readonly double[] pattern;
    private readonly double[] control;
    private readonly double[] unknowns;
    private readonly double[] committedUnknowns;
    private readonly double[] residual;
    private readonly double[] step;
    private readonly double[] underPattern;
    private double committedLoad;
    private double forceScale;

    /// <param name="gravityScale">The largest gravity force, which the residual is measured against.</param>
    public EquilibriumPath(
        NonlinearStructure structure, double[] pattern, double[] control, double gravityScale, int mostIterations, CancellationToken cancellation)
    {
        (this.structure, this.pattern, this.control, forceScale) = (structure, pattern, control, gravityScale);
        (this.mostIterations, this.cancellation) = (mostIterations, cancellation);
        int size = pattern.Length;
        (unknowns, committedUnknowns, residual, step, underPattern) = (new double[size], new double[size], new double[size], new double[size], new double[size]);
        IReadOnlyList<Vec3> positions = structure.Structure.Mesh.Positions;
        modelSize = Math.Max(1, positions.Max(position => (position - positions[0]).Length));
    }

    public ReadOnlySpan<double> Unknowns => unknowns;

    public double Load { get; private set; }

    public double Control => Vectors.Dot(control, unknowns);

    /// <summary>Whether the last failure was a motion larger than the structure itself: a part of it has nothing left to hold it.</summary>
    public bool HasRunAway { get; private set; }

    /// <summary>The last correction: after a failure, it shows what was moving.</summary>
    public ReadOnlySpan<double> LastStep => step;

    /// <summary>The largest unbalanced force of the last iteration, and the unknown on which it acts.</summary>
    public (double Force, int Unknown) Unbalanced { get; private set; }

    /// <summary>Whether the state is stable when the control displacement is held: the load's own softening does not count.</summary>
    public bool IsStable()
    {
        IFactorisation tangent = structure.Tangent(0, cancellation);
        if (structure.NegativePivots == 0) return true;
        control.CopyTo(step, 0);
        tangent.Solve(step);
        return structure.NegativePivots == 1 && Vectors.Dot(control, step) < 0;
    }

    /// <summary>Moves along the committed state's tangent, until the control has advanced by a distance or another hinge yields.</summary>
    /// <param name="least">The distance is not cut below this.</param>
    /// <returns>The distance moved.</returns>
    public double Predict(double distance, double least)
    {
        pattern.CopyTo(underPattern, 0);
        structure.Tangent(0, cancellation).Solve(underPattern);
        double loadPerMetre = 1 / Vectors.Dot(control, underPattern);
        Vectors.AddScaled(unknowns, distance * loadPerMetre, underPattern);

        // A hair past the event, so that the next tangent knows of it.
        double share = structure.ShareToYield(unknowns);
        double moved = share < 1 ? Math.Min(distance, Math.Max(share * distance * (1 + 1e-7), least)) : distance;
        Vectors.AddScaled(unknowns, (moved - distance) * loadPerMetre, underPattern);
        Load += moved * loadPerMetre;
        return moved;
    }

    /// <summary>Iterates to equilibrium, with the control at a given displacement, or with the load fixed if that is null.</summary>
    /// <param name="isDamped">Adds a fading share of the elastic stiffness to the tangent: slower, but it cannot leap.</param>
    public bool Balance(double? controlAt, bool isDamped = false)
    {
        HasRunAway = false;
        UpdateResidual();
        double damping = isDamped ? 0.1 : 0;
        for (int iteration = 0; iteration < (isDamped ? 10 : 1) * mostIterations; iteration++)
        {
            if (IsBalanced() && (iteration > 0 || controlAt is null || Math.Abs(controlAt.Value - Control) <= 1e-12 * Math.Abs(Control))) return true;
            cancellation.ThrowIfCancellationRequested();
            IFactorisation tangent = structure.Tangent(damping, cancellation);
            residual.CopyTo(step, 0);
            tangent.Solve(step);
            if (controlAt is { } target)
            {
                pattern.CopyTo(underPattern, 0);
                tangent.Solve(underPattern);
                double load = (target - Control - Vectors.Dot(control, step)) / Vectors.Dot(control, underPattern);
                Vectors.AddScaled(step, load, underPattern);
                Vectors.AddScaled(residual, load, pattern);
                Load += load;
            }
            SearchAlongStep();
            damping = damping > 1e-7 ? 0.9 * damping : 0;

            double reach = Vectors.LargestMagnitude(unknowns);
            HasRunAway = reach > 10 * modelSize;
            if (HasRunAway || double.IsNaN(reach)) break;
        }
        IsBalanced();
        return false;
    }

    public void Commit()
    {
        unknowns.CopyTo(committedUnknowns, 0);
        committedLoad = Load;
        forceScale = Math.Max(forceScale, Math.Abs(Load));
    }

    public void Revert()
    {
        committedUnknowns.CopyTo(unknowns, 0);
        Load = committedLoad;
        structure.Revert();
    }

    private void UpdateResidual()
    {
        structure.Resist(unknowns, residual);
        for (int i = 0; i < residual.Length; i++) residual[i] = Load * pattern[i] - residual[i];
    }

    // A very stiff member's force carries the round-off of the displacements, however small the loads are.
    private bool IsBalanced()
    {
        double allowed = Tolerance * Math.Max(forceScale, Math.Abs(Load)), roundOff = 1e-14 * Vectors.LargestMagnitude(unknowns);
        double[] magnitudes = structure.Structure.Magnitudes;
        bool isBalanced = true;
        Unbalanced = default;
        for (int i = 0; i < residual.Length; i++)
        {
            double force = Math.Abs(residual[i]);
            isBalanced &= force <= allowed + roundOff * magnitudes[i];
            if (force > Unbalanced.Force) Unbalanced = (force, i);
        }
        return isBalanced;
    }

    // The energy is convex along the step, so its slope has one root; a step that leaps past it is cut back by the Illinois method.
    private void SearchAlongStep()
    {
        double initial = Vectors.Dot(step, residual), at = 0;
        double Slope(double share)
        {
            Vectors.AddScaled(unknowns, share - at, step);
            at = share;
            UpdateResidual();
            return Vectors.Dot(step, residual);
        }

        (double Share, double Slope) low = (0, initial), high = (1, Slope(1));
        if (!(initial > 0) || high.Slope >= -0.5 * initial) return;
        for (int search = 0, lastSide = 0; search < MostSearches; search++)
        {
            double share = double.Lerp(low.Share, high.Share, low.Slope / (low.Slope - high.Slope));
            double slope = Slope(share);
            if (Math.Abs(slope) <= 0.25 * initial) return;
            int side = slope > 0 ? 1 : -1;
            if (side > 0) (low, high.Slope) = ((share, slope), lastSide > 0 ? high.Slope / 2 : high.Slope);
            else (high, low.Slope) = ((share, slope), lastSide < 0 ? low.Slope / 2 : low.Slope);
            lastSide = side;
        }
    }
}
