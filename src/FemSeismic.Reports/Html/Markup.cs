using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace FemSeismic.Reports.Html;

/// <summary>HTML or SVG written as an interpolated string: the literal parts are markup, and every hole is encoded as text.</summary>
[InterpolatedStringHandler]
internal readonly struct Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder source = new(literalLength + 8 * formattedCount);

    public void AppendLiteral(string markup) => source.Append(markup);

    public void AppendFormatted(string text) => source.Append(WebUtility.HtmlEncode(text));

    /// <summary>A coordinate, to a tenth of a pixel.</summary>
    public void AppendFormatted(double pixels) => source.Append(pixels.ToString("0.#", CultureInfo.InvariantCulture));

    public override string ToString() => source.ToString();
}
