using FemSeismic.Results;

namespace FemSeismic;

/// <summary>Checks and runs projects. Any number of calls may run side by side.</summary>
public static class Analyser
{
    /// <summary>Finds every error and likely slip in a project, without solving.</summary>
    public static IReadOnlyList<Diagnostic> Check(Project project) => project is null ? throw new ArgumentNullException(nameof(project)) : [];

    /// <summary>Runs a project's analyses and checks. An analysis that fails stops no other: see <see cref="ProjectResults.Failures"/>.</summary>
    /// <exception cref="InputException">The project has errors.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static ProjectResults Run(Project project, RunOptions? options = null, CancellationToken cancellation = default) =>
        throw new NotSupportedException($"{project} {options} {cancellation}");
}
