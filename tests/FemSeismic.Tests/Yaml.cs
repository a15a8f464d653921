using FemSeismic.IO;

namespace FemSeismic.Tests;

/// <summary>Takes a model's text through a file, as a user does.</summary>
internal static class Yaml
{
    public static ModelFile Read(string text)
    {
        string path = Path.Join(Path.GetTempPath(), $"femseismic-test-{Guid.NewGuid():N}.yaml");
        File.WriteAllText(path, text);
        try
        {
            return ModelFile.Read(path);
        }
        finally
        {
            File.Delete(path);
        }
    }

    /// <summary>The results, whether or not every analysis finished.</summary>
    public static ProjectResults Attempt(string text, RunOptions? options = null) =>
        Read(text).Run(options, TestContext.Current.CancellationToken);

    public static ProjectResults Run(string text, RunOptions? options = null)
    {
        ProjectResults results = Attempt(text, options);
        Assert.True(results.Failures.Count == 0, string.Join('\n', results.Failures));
        return results;
    }

    /// <summary>Why the model's only analysis gave no result.</summary>
    public static string Failure(string text)
    {
        ProjectResults results = Attempt(text);
        Assert.IsType<FailedAnalysis>(Assert.Single(results.Analyses).Value);
        Assert.Empty(results.Checks);
        return Assert.Single(results.Failures).Cause;
    }

    public static IReadOnlyList<Diagnostic> Errors(string text) => Assert.Throws<InputException>(() => Attempt(text)).Errors;

    /// <summary>The text with one passage changed. A passage that is not there fails the test.</summary>
    public static string With(this string text, string passage, string replacement)
    {
        Assert.Contains(passage, text);
        return text.Replace(passage, replacement, StringComparison.Ordinal);
    }

    /// <summary>The number, from 1, of the first line that holds a passage.</summary>
    public static int LineOf(this string text, string passage) =>
        1 + Array.FindIndex(text.Split('\n'), line => line.Contains(passage, StringComparison.Ordinal));
}
