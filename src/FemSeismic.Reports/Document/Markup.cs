using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace FemSeismic.Reports.Document;

/// <summary>HTML or SVG written as an interpolated string: the literal parts are markup, and every hole is encoded as text.</summary>
[InterpolatedStringHandler]
internal readonly struct Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder source = new(literalLength + 8 * formattedCount);

    public void AppendLiteral(string markup) => source.Append(markup);

    public void AppendFormatted(string text)
    {
        // Half a surrogate pair, which shortening a label can leave, comes out of this as the replacement character.
        foreach (var letter in text.EnumerateRunes())
        {
            _ = letter.Value switch
            {
                '&' => source.Append("&amp;"),
                '<' => source.Append("&lt;"),
                '>' => source.Append("&gt;"),
                '"' => source.Append("&quot;"),
                '\'' => source.Append("&#39;"),
                // HTML and XML forbid these even as entities, which is how the framework's encoders would pass them on.
                not ('\t' or '\n' or '\r') when Rune.IsControl(letter) || letter.Value is 0xFFFE or 0xFFFF => source.Append('\uFFFD'),
                _ => letter.IsBmp ? source.Append((char)letter.Value) : source.Append(letter.ToString()),
            };
        }
    }

    /// <summary>A coordinate, to a tenth of a pixel.</summary>
    public void AppendFormatted(double pixels) => source.Append(pixels.ToString("0.#", CultureInfo.InvariantCulture));

    public void AppendFormatted(Picture picture) => source.Append(picture.Svg);

    public override string ToString() => source.ToString();
}
