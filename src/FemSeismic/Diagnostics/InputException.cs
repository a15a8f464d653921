namespace FemSeismic;

/// <summary>The input is wrong. Every error that was found is listed.</summary>
public sealed class InputException : Exception
{
    internal InputException(IReadOnlyList<Diagnostic> errors)
        : base(string.Join(Environment.NewLine, errors)) => Errors = errors;

    /// <summary>The errors, each with its place, cause and fix.</summary>
    public IReadOnlyList<Diagnostic> Errors { get; }
}
