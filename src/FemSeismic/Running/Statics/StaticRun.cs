using FemSeismic.Checks;
using FemSeismic.Engine;
using FemSeismic.Results;

namespace FemSeismic.Running;

internal static class StaticRun
{
    public static StaticResult Of(Workbench bench, string name, StaticAnalysis analysis)
    {
        Loading loading = bench.Prepared.Combine(analysis.Loads);
        bool isSecondOrder = analysis.Geometry == Geometry.PDelta;
        StaticState state = isSecondOrder
            ? SecondOrderStatics.Solve(bench.Elastic, loading, bench.Cancellation)
            : bench.Elastic.Solve(loading);
        var stations = StationPlan.For(bench.Model, loading);
        var effects = Effects.Of(state, stations.WithPeaks(Effects.Of(state, stations)));
        Response response = ResultTables.Response(bench.Prepared, effects);

        if (isSecondOrder) BucklingRun.WarnOfTrusses(bench, name, effects, below: 1);
        if (analysis.Check) new MemberChecks(bench.Prepared, name, bench.Findings).Run(effects, effects);
        return new() { Response = response };
    }
}
