using static System.FormattableString;

namespace FemSeismic.Engine;

/// <summary>
/// Applies gravity, then pushes under displacement control. Steps end at each yield and at each limit, shrink where the curve falls
/// or Newton's method fails, and a brittle drop is followed at constant control displacement. Every recorded point is in equilibrium.
/// </summary>
internal sealed class PushoverDriver
{
    // Shares of the nominal step: the least that a fall of the curve asks for, and the least that is tried at all.
    private const double FinestOnAFall = 1.0 / 64;
    private const double Finest = 1e-6;

    // A step may lose this share of the peak base shear.
    private const double LargestFall = 0.02;

    // Strengths have settled when they change by less than this share of their fall.
    private const double Settled = 1e-6;
    private const int MostWeakenings = 500;

    private readonly PushoverProblem problem;
    private readonly NonlinearStructure structure;
    private readonly EquilibriumPath path;
    private readonly List<CurvePoint> curve = [];
    private readonly List<MemberEvent> events = [];
    private readonly double nominal;
    private double[] afterGravity = [];
    private double[] shape = [];
    private double origin;
    private double displacement;
    private double peak;
    private double? unstableFrom;

    private PushoverDriver(Structure elastic, PushoverProblem problem, CancellationToken cancellation)
    {
        this.problem = problem;
        nominal = problem.Target / problem.Steps;
        var gravity = AppliedLoads.Of(elastic.Mesh, problem.Gravity);
        double gravityScale = Vectors.LargestMagnitude(StaticState.Held(elastic, gravity).Forces().Unbalanced);
        elastic.Idle.RequireUnloaded(problem.Pattern, "a lateral force");
        structure = new(elastic, gravity, problem.HasSway);
        path = new(structure, elastic.Map.Reduce(problem.Pattern), elastic.Map.Reduce(problem.Control), gravityScale, problem.MostIterations, cancellation);
    }

    /// <exception cref="AnalysisException">The push cannot begin.</exception>
    public static PushoverPath Run(ElasticSolver elastic, PushoverProblem problem, CancellationToken cancellation = default)
    {
        FreedomMap map = elastic.Structure.Map;
        double[] response = map.Reduce(problem.Pattern);
        elastic.Factor.Solve(response);
        if (!(Vectors.Dot(map.Reduce(problem.Control), response) > 1e-6 * Vectors.Dot(map.Reduce(problem.Pattern), response)))
        {
            throw new AnalysisException(
                "The lateral forces do not move the control point along the push.", "Choose a control node that they move, at the top of the structure.");
        }

        var driver = new PushoverDriver(elastic.Structure, problem, cancellation);
        driver.ApplyGravity(cancellation);
        var (end, detail) = driver.Push();
        return new(driver.curve, end, detail, driver.events, driver.shape, driver.unstableFrom);
    }

    private void ApplyGravity(CancellationToken cancellation)
    {
        double applied = 0;
        for (double step = 0.25; applied < 1 && step >= 1e-4;)
        {
            structure.GravityFactor = Math.Min(1, applied + step);
            bool holds = Settle(null, isDamped: false);
            if (holds) structure.Tangent(0, cancellation);
            if (holds && structure.NegativePivots == 0)
            {
                Commit();
                applied = structure.GravityFactor;
                if (structure.IsBreaking && !FollowDrop(null)) break;
                step *= 2;
            }
            else
            {
                path.Revert();
                step /= 4;
            }
        }
        if (applied < 1 || structure.IsBreaking)
        {
            throw new AnalysisException(
                Invariant($"The structure cannot carry its gravity loads: past {100 * applied:F0}% of them no stable equilibrium was found{Yielded()}."),
                "Check the units of the loads and of the strengths; if they are right, the structure needs strengthening before any earthquake.");
        }
        origin = path.Control;
        afterGravity = structure.Displace(path.Unknowns).ToArray();
        Record();
    }

    private (PushoverEnd, string) Push()
    {
        double size = nominal;
        for (int mark = 1; mark <= problem.Steps;)
        {
            double next = problem.Target * ((double)mark / problem.Steps);
            if (!Step(next, ref size)) return Failure();
            if (displacement == next) mark++;
            Record();

            if (structure.IsBreaking)
            {
                if (!FollowDrop(origin + displacement)) return Failure();
                Record();
            }
            if (mark > problem.Steps && path.Load >= (1 - problem.StrengthDrop) * peak * (1 - 1e-6)) break;
            bool isSpent = path.Load <= 1e-6 * peak;
            if (isSpent && problem.HasSway && problem.StrengthDrop >= 1)
                return (PushoverEnd.Mechanism, "The weight on the displaced shape has used up all the lateral strength.");
            if (isSpent || path.Load < (1 - problem.StrengthDrop) * peak) return (PushoverEnd.StrengthDrop, "");
        }
        return (PushoverEnd.Target, "");
    }

    // One committed step towards the next mark. The size carries over from step to step.
    private bool Step(double next, ref double size)
    {
        // With many hinges, stopping exactly at each would multiply the steps for no visible gain.
        double leastToYield = (structure.SlipCount <= 1000 ? 1e-4 : 0.1) * nominal;
        double before = path.Load, most = size;
        for (bool isDamped = false; ;)
        {
            double left = next - displacement;
            double distance = path.Predict(left < most * (1 + 1e-6) ? left : most, leastToYield);
            double reached = distance == left ? next : displacement + distance;
            bool holds = Settle(origin + reached, isDamped);
            double toLimit = structure.ShareToLimit();
            if (!holds)
            {
                // At each size plain Newton gets one try and damped Newton another.
                if (isDamped && distance <= Finest * nominal) return false;
                if (isDamped) size = most = distance / 8;
                isDamped = !isDamped;
            }
            else if (toLimit < 1 && distance > Finest * nominal)
            {
                most = Math.Max(Math.Min(toLimit, 0.99999) * distance, Finest * nominal / 2);
            }
            else if (before - path.Load > LargestFall * peak && distance > FinestOnAFall * nominal)
            {
                size = most = distance / 2;
            }
            else
            {
                displacement = reached;
                size = Math.Min(nominal, 2 * size);
                Commit();
                return true;
            }
            path.Revert();
        }
    }

    // Balances with frozen strengths, lowers them for the deformations found, and repeats. This ends on a stable state, past any snap-back.
    private bool Settle(double? controlAt, bool isDamped)
    {
        for (int pass = 0; path.Balance(controlAt, isDamped); pass++)
        {
            if (pass == MostWeakenings || structure.Weaken(1) < Settled) return true;
        }
        return false;
    }

    // Sheds the strength of failed hinges a part at a time; others may yield, unload or fail meanwhile.
    private bool FollowDrop(double? controlAt)
    {
        const double LargestPart = 0.25;
        double part = LargestPart;
        for (int pass = 0; structure.Weaken(part) >= Settled && (structure.IsBreaking || pass < MostWeakenings); pass++)
        {
            if (path.Balance(controlAt, isDamped: part < LargestPart))
            {
                Commit();
                part = Math.Min(LargestPart, 2 * part);
                continue;
            }
            if (part < 1e-3) return false;
            path.Revert();
            part /= 4;
        }
        path.Revert();
        return true;
    }

    private void Commit()
    {
        path.Commit();
        var at = new CurvePoint(displacement, path.Load);
        structure.Commit((member, slip, kind) => events.Add(new(member, slip.End, slip.Law, kind, at)));
    }

    private void Record()
    {
        var point = new CurvePoint(displacement, path.Load);
        curve.Add(point);
        peak = Math.Max(peak, point.BaseShear);
        shape = structure.Displace(path.Unknowns).ToArray();
        Vectors.AddScaled(shape, -1, afterGravity);
        problem.Observer?.Invoke(point, shape);
        if (problem.HasSway && unstableFrom is null && !path.IsStable()) unstableFrom = displacement;
    }

    private (PushoverEnd, string) Failure()
    {
        Structure elastic = structure.Structure;
        if (path.HasRunAway && structure.IsBreaking)
            return (PushoverEnd.Mechanism, Invariant($"At {displacement:G4} m a hinge fails and nothing holds {elastic.Describe(path.LastStep)}."));
        var (force, unknown) = path.Unbalanced;
        var (node, freedom) = Math.DivRem(elastic.Map.FreedomOf(unknown), 6);
        string where = path.HasRunAway
            ? $"a mechanism that the control point does not follow moves {elastic.Describe(path.LastStep)}"
            : Invariant($"the residual is {force:G3} {(freedom < 3 ? "kN" : "kN·m")} at {elastic.Mesh.NameOf(node)} ({FreedomSet.Name(freedom)})");
        return (PushoverEnd.NoConvergence, Invariant($"No equilibrium was found in step {curve.Count}, past {displacement:G4} m: {where}."));
    }

    private string Yielded()
    {
        string[] members = [.. events.Select(happened => structure.Structure.Model.Members[happened.Member].Id).Distinct().TakeLast(5)];
        return members.Length == 0 ? "" : $" (last to yield: {string.Join(", ", members)})";
    }
}
