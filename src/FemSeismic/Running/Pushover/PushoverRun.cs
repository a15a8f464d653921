using FemSeismic.Engine;
using FemSeismic.Ntc;
using FemSeismic.Results;
using static System.FormattableString;

namespace FemSeismic.Running;

/// <summary>A pushover (§7.3.4.2) and, where there is a site, its verdict.</summary>
internal sealed class PushoverRun(Workbench bench, string name, PushoverAnalysis analysis)
{
    private const double DefaultDriftAtTarget = 0.04;

    private readonly Push push = new(bench, analysis);

    private Findings Findings => bench.Findings;

    private ItemPath At => new("analyses", name);

    public PushoverResult Run()
    {
        var drifts = new DriftHistory(bench.Prepared.Storeys, push.Axis);
        double target = analysis.Target ?? DefaultDriftAtTarget * push.Height;
        Loading gravity = analysis.Gravity is { } factors ? bench.Prepared.Combine(factors) : bench.Prepared.Mass.Gravity;
        var problem = new PushoverProblem(gravity, push.Pattern(), push.Control(), target)
        {
            Steps = analysis.Steps,
            HasSway = analysis.Geometry == Geometry.PDelta,
            StrengthDrop = analysis.StrengthDrop,
            Observer = (point, shape) =>
            {
                drifts.Add(point.Displacement, shape);
                bench.Options.Progress?.Report(new(name, point.Displacement / target));
            },
        };
        PushoverPath path = PushoverDriver.Run(bench.Elastic, problem, bench.Cancellation);
        var curve = new CapacityCurve
        {
            Displacement = [.. path.Curve.Select(point => point.Displacement)],
            BaseShear = [.. path.Curve.Select(point => point.BaseShear)],
        };

        ReviewMembers(path);
        CapacityResult? verdict = path.End == PushoverEnd.NoConvergence ? null : Assess(curve, problem, drifts);
        return new()
        {
            Curve = curve,
            Sdof = verdict?.Sdof,
            LimitStates = verdict?.LimitStates ?? [],
            Search = verdict?.Search ?? default,
            Stop = Enum.Parse<PushoverStop>(path.End.ToString()),
            StopDetail = path.Detail,
            Events = [.. path.Events.Select(Describe)],
            FinalShape = ResultTables.Displacements(bench.Prepared.Project, path.Shape),
        };
    }

    private CapacityResult? Assess(CapacityCurve curve, PushoverProblem problem, DriftHistory drifts)
    {
        if (bench.Prepared.Site is null || bench.MovingMasses(push.Axis).Sum() == 0)
        {
            Findings.Omit(name, "the structure", "The capacity was not compared with a demand: that needs a site and a mass.");
            return null;
        }

        // With φ scaled to 1 at the control point, m* = φᵀ·M·r and Γ = m*/(φᵀ·M·φ).
        var (mode, massRatio) = bench.Fundamental(push.Axis);
        double atControl = push.Sense * Vectors.Dot(problem.Control, bench.Structure.Map.Expand(mode.Unknowns));
        double gamma = mode.Participation[push.Axis] * atControl;
        if (gamma < 1e-3)
        {
            Findings.Omit(name, "the structure",
                "The capacity was not compared with a demand: the fundamental mode does not move the control point along the push.");
            return null;
        }

        DriftCriterion criterion = Findings.OrAssume(analysis.DriftLimit, DriftCriterion.BrittleInfills,
            "The drift limit is that of brittle infills.");
        var options = new N2Options(bench.Edition, CurveRules.Frame)
        {
            DisplacementAtSldDrift = drifts.Reaching(DriftLimits.Ratio(bench.Edition, criterion, LimitState.SLD)),
            DisplacementAtSloDrift = drifts.Reaching(DriftLimits.Ratio(bench.Edition, criterion, LimitState.SLO)),
        };
        var assessment = CurveAssessment.Of(bench.Prepared, curve, gamma, mode.Participation[push.Axis] / atControl,
            analysis.Search, options);
        ReviewVerdict(assessment.Result, problem, curve, mode.Period, massRatio);
        return assessment.Publish(name, curve, Findings);
    }

    private void ReviewVerdict(N2Result result, PushoverProblem problem, CapacityCurve curve, double period, double massRatio)
    {
        if (!result.LossReached && curve.Displacement[^1] == problem.Target)
        {
            Findings.Warn(At,
                Invariant($"The curve keeps its strength up to the target of {problem.Target:G4} m, ")
                    + "so the capacities and ζE follow from that target.",
                "Give the hinges their limits, and a target far enough to reach them.");
        }
        if (!problem.HasSway) Findings.Assume($"{name}: P-Δ effects are left out.");
        Findings.Omit(name, "the structure", "One pushover is not an assessment: "
            + "the code asks for both senses of each direction, two patterns, and accidental eccentricity.");

        if (analysis.Pattern.Kind is not (PatternKind.Triangular or PatternKind.Modal)) return;
        double corner = (bench.Prepared.Site!.Seismic.Spectra.GetValueOrDefault(LimitState.SLV)
            ?? bench.Prepared.Site.Seismic.Spectra.Values.Last()).TC;
        if (PatternRules.ObjectionToSingleMode(bench.Edition, CurveRules.Frame, massRatio, period, corner) is { } objection)
            Findings.Warn(At["pattern"], objection, "Give the storey forces of a spectrum analysis as a list of floor forces.");
    }

    private void ReviewMembers(PushoverPath path)
    {
        foreach (FrameMember member in bench.Model.Members)
        {
            if (member.AtStart.Hinges.Count + member.AtEnd.Hinges.Count == 0)
                Findings.Omit(name, member.Id,
                    "These members have no hinges: they stay elastic whatever their forces, and their strength was not checked.");
            else if (!member.IsTruss)
                Findings.Omit(name, member.Id,
                    "Shear, buckling, yielding within the span, and the effect of the axial force on the hinges were not checked.");
        }
        foreach (MemberEvent happened in path.Events.Where(happened => double.IsInfinity(happened.Law.Limit)))
            Findings.Omit(name, bench.Model.Members[happened.Member].Id,
                "These members yield or buckle and have no deformation limit, so their ductility was not checked.");
        if (analysis.Check) Findings.Omit(name, "all members", "Member checks are not made on the forces of a pushover.");

        string[] underGravity = [.. path.Events.Where(happened => happened.At == default)
            .Select(happened => bench.Model.Members[happened.Member].Id)
            .Distinct()];
        if (underGravity.Length > 0)
            Findings.Warn(At, $"Gravity alone brings these members to their strength: {string.Join(", ", underGravity.Take(10))}.",
                "Check their hinges and loads.");
        if (path.UnstableFrom is { } from)
        {
            Findings.Warn(At, Invariant(
                $"From {from:G4} m the structure could also sway in a way that the push does not control, so the curve may be too high."),
                "Push it in the other direction too, or break its symmetry slightly.");
        }
    }

    private PushoverEvent Describe(MemberEvent happened) => new()
    {
        Member = bench.Model.Members[happened.Member].Id,
        Location = happened.Law.Freedom == 0 ? "N" : $"{(happened.End == 0 ? "start" : "end")} {(happened.Law.Freedom == 4 ? "My" : "Mz")}",
        Kind = happened.Kind switch { HingeEvent.Yield => "yield", HingeEvent.Buckling => "buckling", _ => "failure" },
        Displacement = happened.At.Displacement,
        BaseShear = happened.At.BaseShear,
    };
}
