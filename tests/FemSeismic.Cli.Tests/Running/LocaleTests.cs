using System.Globalization;

namespace FemSeismic.Cli.Tests.Running;

public sealed class LocaleTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Machine_readable_results_are_the_same_under_Italian_and_English_settings()
    {
        string model = scratch.Write("a.yaml", Models.Cantilever.Replace("b: 0.3", "b: 0.25"));

        string[] italian = ResultsUnder("it-IT", model);

        Assert.Equal(ResultsUnder("en-US", model), italian);
        // P·L³/3EI, with I = 0.25·0.5³/12.
        Assert.Contains(italian, file => file.Contains("\ntip,0.001152,"));
    }

    private string[] ResultsUnder(string culture, string model)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            var summary = Outcome.Of("run", model, "--json").Json.AsObject();
            summary.Remove("timings");
            return [summary.ToJsonString(), .. scratch.Snapshot("a.results/tables")];
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
