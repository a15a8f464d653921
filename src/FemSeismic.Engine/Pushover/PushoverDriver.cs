using static System.FormattableString;

namespace FemSeismic.Engine;

/// <summary>
/// Applies gravity, then pushes under displacement control. Steps end at each limit, shrink where the curve falls or Newton's method
/// fails, and a brittle drop is followed at constant control displacement. Every recorded point is in equilibrium.
/// </summary>
internal sealed class PushoverDriver
{
    // The share of the nominal step that a fall of the curve asks for, and the share of the peak base shear that a step may lose.
    private const double FinestOnAFall = 1.0 / 64;
    private const double LargestFall = 0.02;

    // The control has been left behind once the forces have moved this many times as far as they would to reach the target.
    private const double LeftBehind = 10;
    private const double LeastFollowing = 0.1;

    private readonly PushoverProblem problem;
    private readonly NonlinearStructure structure;
    private readonly EquilibriumPath path;
    private readonly Settling settling;
    private readonly StepPlanner planner;
    private readonly List<CurvePoint> curve = [];
    private readonly List<MemberEvent> events = [];

    // Work displacements: of a whole step, and of the least that is tried.
    private readonly double nominal;
    private readonly double finest;

    private readonly double[] shape;
    private double[] afterGravity = [];
    private (double Control, double Work) origin;
    private CurvePoint reached;
    private double peak;
    private double? unstableFrom;

    /// <param name="controlRate">The elastic control displacement for a unit of work displacement.</param>
    private PushoverDriver(Structure elastic, PushoverProblem problem, double controlRate, CancellationToken cancellation)
    {
        this.problem = problem;
        var gravity = AppliedLoads.Of(elastic.Mesh, problem.Gravity);
        double gravityScale = Vectors.LargestMagnitude(StaticState.Held(elastic, gravity).Forces().Unbalanced);
        elastic.Idle.RequireUnloaded(problem.Pattern, "a lateral force");
        structure = new(elastic, gravity, problem);
        path = new(structure, problem, gravityScale, cancellation);
        (settling, planner, shape) = (new(structure, path), new(structure, path, problem), elastic.Mesh.NewNodalVector());
        nominal = problem.Target / problem.Steps * Math.Max(1, 1 / controlRate);
        finest = (structure.Panels.Count > 0 ? 1e-4 : 1e-6) * nominal;
    }

    private double Travelled => path.Work - origin.Work;

    /// <summary>Any number of calls may share one solver.</summary>
    /// <exception cref="GravityException">The structure cannot carry its weight.</exception>
    /// <exception cref="AnalysisException">The push cannot begin.</exception>
    public static PushoverPath Run(ElasticSolver elastic, PushoverProblem problem, CancellationToken cancellation = default)
    {
        FreedomMap map = elastic.Structure.Map;
        double[] response = map.Reduce(problem.Pattern);
        lock (elastic.Factor) elastic.Factor.Solve(response);
        double controlRate = Vectors.Dot(map.Reduce(problem.Control), response) / Vectors.Dot(map.Reduce(problem.Pattern), response);
        if (!(controlRate > 1e-6))
        {
            throw new AnalysisException(
                "The lateral forces do not move the control point along the push.",
                "Choose a control node that they move, at the top of the structure.");
        }

        var driver = new PushoverDriver(elastic.Structure, problem, controlRate, cancellation);
        driver.ApplyGravity(cancellation);
        int underGravity = driver.events.Count;
        var (end, detail) = driver.Push();
        return new(driver.curve, end, detail, driver.events, underGravity, driver.shape, driver.unstableFrom,
            driver.structure.Factorisations);
    }

    private void ApplyGravity(CancellationToken cancellation)
    {
        var (applied, isDamped, isUnstable) = (0.0, false, false);
        for (double step = structure.SlipCount > 0 ? 0.25 : 1; applied < 1 && step >= 1e-3;)
        {
            structure.GravityFactor = Math.Min(1, applied + step);
            bool isBalanced = settling.AtLoad(isDamped, weakening: 1);
            if (isBalanced) structure.Tangent(0, cancellation);
            isUnstable = isBalanced ? structure.NegativePivots > 0 || structure.Panels.Collapsed is not null : path.HasRunAway;
            if (isBalanced && !isUnstable)
            {
                Commit(0);
                applied = structure.GravityFactor;
                if (structure.IsBreaking && !FollowDrop(isPushed: false)) break;
                step *= 2;
                continue;
            }
            path.Revert();
            isDamped = !isUnstable && !isDamped;
            if (!isDamped) step /= 4;
        }

        // A solver's failure is not the structure's.
        if (isUnstable || (structure.IsBreaking && path.HasRunAway) || structure.Panels.Collapsed is not null)
            throw new GravityException(applied, [.. events.Select(happened => NameOf(happened.Member)).Distinct().TakeLast(5)]);
        if (applied < 1 || structure.IsBreaking)
        {
            throw new AnalysisException(Invariant($"No equilibrium was found past {100 * applied:F0}% of the gravity loads: {Residual()}."),
                "This is the solver's failure and says nothing of the structure. Look at the model around that place.");
        }
        origin = (path.Control, path.Work);
        afterGravity = structure.Displace(path.Unknowns).ToArray();
        Record();
    }

    private (PushoverEnd, string) Push()
    {
        double size = nominal;
        int stepsLeft = 100 * (problem.Steps + structure.SlipCount + structure.Panels.Count);
        for (int mark = 1; mark <= problem.Steps;)
        {
            if (CollapsedWall() is { } collapse) return collapse;
            if (Travelled > LeftBehind * problem.Steps * nominal) return Failure(isLeftBehind: true);
            double next = problem.Target * ((double)mark / problem.Steps);
            if (stepsLeft-- == 0 || !Step(next, ref size)) return Failure();
            if (reached.Displacement >= next) mark++;
            if (Crushed() is { } crushedInStep) return crushedInStep;
            Record();

            if (structure.IsBreaking)
            {
                if (!FollowDrop(isPushed: true)) return CollapsedWall() ?? Failure();
                if (Crushed() is { } crushedInDrop) return crushedInDrop;
                Record();
            }
            if (mark > problem.Steps && path.Load >= (1 - problem.StrengthDrop) * peak * (1 - 1e-6)) break;
            if (Loss() is { } loss) return loss;
        }
        return (PushoverEnd.Target, "");
    }

    private (PushoverEnd, string)? Loss()
    {
        bool isSpent = path.Load <= (structure.Panels.Count > 0 ? 1e-3 : 1e-6) * peak;
        if (isSpent && problem.HasSway && problem.StrengthDrop >= 1)
            return (PushoverEnd.Mechanism, "The weight on the displaced shape has used up all the lateral strength.");
        if (path.Load < -1e-3 * peak && !problem.HasSway && structure.Panels.Count == 0)
            return (PushoverEnd.Mechanism, "What has failed leaves a part that only the lateral forces, reversed, hold up.");
        if (!isSpent && path.Load >= (1 - problem.StrengthDrop) * peak) return null;
        return (PushoverEnd.StrengthDrop, curve[^1] == reached ? ""
            : Invariant($"A part that the control point does not follow gives way, and the base shear falls to {path.Load:G4} kN."));
    }

    // One committed step towards the next mark. The size carries over from step to step.
    private bool Step(double next, ref double size)
    {
        double most = size, furthest = curve[^1].Displacement;
        for (var (isDamped, overshoots) = (false, 0); ;)
        {
            double rate = path.Aim(), toMark = rate > 0 ? Math.Max(0, next - reached.Displacement) / rate : double.PositiveInfinity;
            double distance = planner.Advance(toMark < most * (1 + 1e-6) ? toMark : most, nominal, Travelled);
            double aimed = distance == toMark ? next : Math.Max(furthest, reached.Displacement + rate * distance);

            // The control is held to its aim at a mark, where a fall has thrown it off, and in a frame whose sway it follows.
            bool isFollowed = structure.Panels.Count == 0 && rate * nominal > LeastFollowing * problem.Target / problem.Steps;
            bool holds = distance == toMark || isFollowed || settling.AtWork(isDamped);
            double found = path.Control - origin.Control;
            bool falls = reached.BaseShear - path.Load > LargestFall * peak;
            if (found > next) aimed = next;
            double reach = falls || isFollowed ? Math.Abs(Travelled) + nominal : distance;
            if (holds && (aimed == next || falls || isFollowed))
                holds = settling.AtControl(origin.Control + aimed, reach, isDamped, weakening: 1);
            falls = reached.BaseShear - path.Load > LargestFall * peak;

            double toLimit = holds ? structure.ShareToLimit() : 1;
            if (!holds && settling.HasCycled)
            {
                size = most = Math.Max(distance / 3, finest);
            }
            else if (!holds)
            {
                // At each size plain Newton gets one try and damped Newton another.
                if (isDamped && distance <= finest) return false;
                if (isDamped) size = most = distance / 8;
                isDamped = !isDamped;
            }
            else if (planner.HasCutACorner(distance) && distance > finest)
            {
                size = most = distance / 2;
            }
            else if (toLimit < 1 && distance > finest)
            {
                most = Math.Max(Math.Min(toLimit, overshoots++ < 2 ? 0.99999 : 0.5) * distance, finest / 2);
            }
            else if (falls && distance > FinestOnAFall * nominal)
            {
                size = most = distance / 2;
            }
            else
            {
                size = Math.Min(nominal, 2 * size);
                planner.Keep(distance);
                Commit(settling.IsAt(origin.Control + aimed) ? aimed : path.Control - origin.Control);
                return true;
            }
            path.Revert();
        }
    }

    // Sheds the strength of what has failed; others may yield, unload or fail meanwhile. Hinges shed theirs a part at a time.
    private bool FollowDrop(bool isPushed)
    {
        double largestPart = structure.IsHingeBreaking ? 0.25 : 1, part = largestPart, at = isPushed ? curve[^1].Displacement : 0;
        bool isDamped = false;
        planner.Keep(0);
        for (int pass = 0; structure.Weaken(part) >= Settling.Settled && (structure.IsBreaking || pass < 500); pass++)
        {
            structure.Panels.Anticipate(0);
            bool holds = isPushed
                ? settling.AtControl(origin.Control + at, Math.Abs(Travelled) / 2, isDamped, weakening: 0)
                : settling.AtLoad(isDamped, weakening: 0);
            if (holds)
            {
                Commit(!isPushed || settling.IsAt(origin.Control + at) ? at : path.Control - origin.Control);
                (part, isDamped) = (Math.Min(largestPart, 2 * part), false);
                continue;
            }
            if (part < 1e-3) return false;
            path.Revert();
            (part, isDamped) = (part / 4, !settling.HasCycled);
        }
        path.Revert();
        return true;
    }

    private void Commit(double displacement)
    {
        path.Commit();
        settling.Keep();
        CurvePoint before = reached;
        reached = new(displacement, path.Load);
        structure.Commit(before, reached, events);
    }

    // While a part that the control does not follow gives way the control may step back, and the curve waits for it.
    private void Record()
    {
        peak = Math.Max(peak, reached.BaseShear);
        if (curve.Count > 0 && reached.Displacement < curve[^1].Displacement) return;
        curve.Add(reached);
        structure.Displace(path.Unknowns).CopyTo(shape);
        Vectors.AddScaled(shape, -1, afterGravity);
        problem.Observer?.Invoke(reached, shape);
        if (problem.HasSway && unstableFrom is null && !path.IsStable()) unstableFrom = reached.Displacement;
    }

    private (PushoverEnd, string)? CollapsedWall() =>
        problem.Walls.FirstOrDefault(wall => structure.Panels.HaveAllFailed(wall.Piers)) is { } fallen
            ? (PushoverEnd.DriftLimit, $"Every pier of {fallen.Name} is past its drift limit.")
            : null;

    private (PushoverEnd, string)? Crushed() => structure.Panels.Collapsed is { } pier
        ? (PushoverEnd.Mechanism,
            Invariant($"Past {curve[^1].Displacement:G4} m pier {NameOf(pier)} is crushed, and nothing takes over its load."))
        : null;

    private (PushoverEnd, string) Failure(bool isLeftBehind = false)
    {
        Structure elastic = structure.Structure;
        double at = curve[^1].Displacement;
        if (path.HasRunAway && structure.IsBreaking)
            return (PushoverEnd.Mechanism, Invariant($"At {at:G4} m a member fails and nothing holds {elastic.Describe(path.LastStep)}."));
        string where = isLeftBehind || path.HasRunAway
            ? $"a mechanism that the control point does not follow moves {elastic.Describe(isLeftBehind ? path.Direction : path.LastStep)}"
            : Residual();
        return (PushoverEnd.NoConvergence, Invariant($"No equilibrium was found in step {curve.Count}, past {at:G4} m: {where}."));
    }

    private string Residual()
    {
        var (force, unknown) = path.Unbalanced;
        var (node, freedom) = Math.DivRem(structure.Structure.Map.FreedomOf(unknown), 6);
        string place = $"{structure.Structure.Mesh.NameOf(node)} ({FreedomSet.Name(freedom)})";
        return Invariant($"the residual is {force:G3} {(freedom < 3 ? "kN" : "kN·m")} at {place}");
    }

    private string NameOf(int member) => structure.Structure.Model.Members[member].Id;
}
