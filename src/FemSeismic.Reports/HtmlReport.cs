using FemSeismic.Reports.Chapters;
using FemSeismic.Reports.Html;
using FemSeismic.Results;

namespace FemSeismic.Reports;

/// <summary>The report of a run as one HTML file that needs no script and no network.</summary>
public static class HtmlReport
{
    /// <summary>Writes the report. The page declares UTF-8, so a writer to a file must use that encoding.</summary>
    public static void Write(ProjectResults results, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(results);
        ArgumentNullException.ThrowIfNull(writer);
        new HtmlPage(writer).Write(Outline.Of(results));
    }
}
