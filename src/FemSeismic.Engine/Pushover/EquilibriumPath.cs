using FemSeismic.Numerics;

namespace FemSeismic.Engine;

/// <summary>
/// The displacements q and the load factor λ of a nonlinear structure, and Newton's method with a line search to balance them:
/// resistance(q) = λ·pattern. During the push it holds the work displacement pattern·q. With the strengths frozen, equilibrium is then
/// the minimum of a convex energy, which the method finds whichever part of the structure gives way.
/// </summary>
internal sealed class EquilibriumPath
{
    // Of the largest load. Panels' strengths are settled only to 1e-3, so more digits of equilibrium would be wasted on them.
    private const double Tolerance = 1e-9;
    private const double ToleranceWithPanels = 1e-6;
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

    // The tangent's motion for a unit of work displacement, and the load that it takes.
    private readonly double[] direction;
    private double loadRate;
    private int directionOf = -1;

    private double committedLoad;
    private double forceScale;

    /// <param name="gravityScale">The largest gravity force, which the residual is measured against.</param>
    public EquilibriumPath(NonlinearStructure structure, PushoverProblem problem, double gravityScale, CancellationToken cancellation)
    {
        (this.structure, forceScale, mostIterations, this.cancellation) = (structure, gravityScale, problem.MostIterations, cancellation);
        (pattern, control) = (structure.Structure.Map.Reduce(problem.Pattern), structure.Structure.Map.Reduce(problem.Control));
        double[] NewVector() => new double[pattern.Length];
        (unknowns, committedUnknowns, residual, step, direction) = (NewVector(), NewVector(), NewVector(), NewVector(), NewVector());
        IReadOnlyList<Vec3> positions = structure.Structure.Mesh.Positions;
        modelSize = Math.Max(1, positions.Max(position => (position - positions[0]).Length));
    }

    public ReadOnlySpan<double> Unknowns => unknowns;

    public double Load { get; private set; }

    public double Control => Vectors.Dot(control, unknowns);

    /// <summary>The displacement on which the lateral forces do their work.</summary>
    public double Work => Vectors.Dot(pattern, unknowns);

    /// <summary>Whether the last failure was a motion larger than the structure itself: a part of it has nothing left to hold it.</summary>
    public bool HasRunAway { get; private set; }

    /// <summary>The last correction: after a failure, it shows what was moving.</summary>
    public ReadOnlySpan<double> LastStep => step;

    /// <summary>The motion of the last <see cref="Aim()"/>.</summary>
    public ReadOnlySpan<double> Direction => direction;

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

    /// <summary>Finds the tangent's direction, and returns how far the control moves along it for a unit of work displacement.</summary>
    public double Aim()
    {
        Aim(structure.Tangent(0, cancellation));
        return Vectors.Dot(control, direction);
    }

    /// <summary>Moves along that direction by a work displacement.</summary>
    public void Advance(double distance)
    {
        Vectors.AddScaled(unknowns, distance, direction);
        Load += distance * loadRate;
    }

    /// <summary>Finds the elements' trial state and the unbalanced forces.</summary>
    public void Evaluate()
    {
        structure.Resist(unknowns, residual);
        for (int i = 0; i < residual.Length; i++) residual[i] = Load * pattern[i] - residual[i];
    }

    /// <summary>Iterates to equilibrium, holding the work displacement, or else the load.</summary>
    /// <param name="isDamped">Adds a fading share of the elastic stiffness to the tangent: slower, but it cannot leap.</param>
    public bool Balance(bool holdsWork, bool isDamped)
    {
        HasRunAway = false;
        Evaluate();
        double damping = isDamped ? 0.1 : 0;
        for (int iteration = 0; iteration < (isDamped ? 10 : 1) * mostIterations; iteration++)
        {
            if (IsBalanced()) return true;
            cancellation.ThrowIfCancellationRequested();
            IFactorisation tangent = structure.Tangent(damping, cancellation);
            residual.CopyTo(step, 0);
            tangent.Solve(step);
            if (holdsWork)
            {
                Aim(tangent);
                double work = Vectors.Dot(pattern, step);
                Vectors.AddScaled(step, -work, direction);
                Vectors.AddScaled(residual, -work * loadRate, pattern);
                Load -= work * loadRate;
            }
            SearchAlongStep();
            damping = damping > 1e-7 ? 0.9 * damping : 0;

            double reach = Vectors.LargestMagnitude(unknowns);
            HasRunAway = reach > 10 * modelSize;
            if (HasRunAway || double.IsNaN(reach)) break;
        }
        return IsBalanced() && !HasRunAway;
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

    private void Aim(IFactorisation tangent)
    {
        if (directionOf == structure.Factorisations) return;
        directionOf = structure.Factorisations;
        pattern.CopyTo(direction, 0);
        tangent.Solve(direction);
        loadRate = 1 / Vectors.Dot(pattern, direction);
        for (int i = 0; i < direction.Length; i++) direction[i] *= loadRate;
    }

    // A very stiff member's force carries the round-off of the displacements, however small the loads are.
    private bool IsBalanced()
    {
        double allowed = (structure.Panels.Count > 0 ? ToleranceWithPanels : Tolerance) * Math.Max(forceScale, Math.Abs(Load));
        double roundOff = 1e-14 * Vectors.LargestMagnitude(unknowns);
        double[] magnitudes = structure.Structure.Magnitudes;
        bool isBalanced = true;
        (double Force, int Unknown) largest = default;
        for (int i = 0; i < residual.Length; i++)
        {
            double force = Math.Abs(residual[i]);
            isBalanced &= force <= allowed + roundOff * magnitudes[i];
            if (force > largest.Force) largest = (force, i);
        }
        Unbalanced = largest;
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
            Evaluate();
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
