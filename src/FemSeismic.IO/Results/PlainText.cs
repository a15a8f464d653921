using System.Globalization;
using System.Text;

namespace FemSeismic.IO.Results;

/// <summary>Keeps a user's text from steering whatever displays it.</summary>
internal static class PlainText
{
    /// <summary>The text on one line, with control characters and direction overrides spelt out as \u001B.</summary>
    public static string Of(string text)
    {
        StringBuilder? plain = null;
        for (int i = 0; i < text.Length; i++)
        {
            if (Steers(text[i])) (plain ??= new(text[..i])).Append(CultureInfo.InvariantCulture, $"\\u{(int)text[i]:X4}");
            else plain?.Append(text[i]);
        }
        return plain?.ToString() ?? text;
    }

    private static bool Steers(char c) => char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
