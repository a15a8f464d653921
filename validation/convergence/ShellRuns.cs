using FemSeismic.Ntc;

namespace FemSeismic.Convergence;

/// <summary>Runs one analysis on a model, under one load case named q.</summary>
internal static class ShellRuns
{
    public static Response Under(this Project model, LoadCase loads, Geometry geometry = Geometry.Linear) =>
        model.Solve<StaticResult>(loads, new StaticAnalysis { Loads = [("q", 1)], Geometry = geometry }).Response;

    /// <summary>In Hz, with the mass of the model's own weight.</summary>
    public static double[] Frequencies(this Project model, int count, MassMatrix mass)
    {
        ModalResult result = (model with { Options = new() { MassMatrix = mass } })
            .Solve<ModalResult>(new() { Kind = LoadKind.G1, SelfWeight = true }, new ModalAnalysis { Modes = count });
        return [.. result.Modes.Take(count).Select(mode => 1 / mode.Period)];
    }

    public static T Solve<T>(this Project model, LoadCase loads, Analysis analysis) where T : AnalysisResult
    {
        ProjectResults results = Analyser.Run(model with { LoadCases = [("q", loads)], Analyses = [("a", analysis)] });
        return results.Analyses["a"] as T ?? throw new InvalidOperationException(string.Join('\n', results.Failures));
    }

    public static Project WithShells(this Project model, Func<Shell, Shell> change) =>
        model with { Shells = [.. model.Shells.Select(shell => (shell.Id, change(shell.Value)))] };
}
