namespace FemSeismic.Reports.Graphics;

/// <param name="Dashes">Lengths of dashes and gaps in pixels, as SVG lists them.</param>
internal sealed record Pen(string Colour, double Width = 1.6, string Dashes = "none")
{
    public Pen Dashed => Nth(1);

    /// <summary>Solid, dashed, dotted or chain, for lines of one colour.</summary>
    public Pen Nth(int index) => this with { Dashes = (index % 4) switch { 0 => "none", 1 => "6 4", 2 => "1 4", _ => "10 4 1 4" } };
}

/// <summary>Colours that stay apart for colour-blind readers (after Okabe and Ito).</summary>
internal static class Palette
{
    public const string Ink = "#1b2430";
    public const string Grey = "#6b7684";
    public const string Ghost = "#b9c0c9";
    public const string Grid = "#e3e7ec";
    public const string Blue = "#0072b2";
    public const string PaleBlue = "#8fc1dd";
    public const string Red = "#d55e00";
    public const string Green = "#009e73";
    public const string Purple = "#b5568c";
    public const string Amber = "#e69f00";

    /// <summary>Colours that no limit state has.</summary>
    public static string Marker(int index) => (index % 3) switch { 0 => Ink, 1 => Blue, _ => Grey };

    public static string OfLimitState(string state) => state switch { "SLO" => Green, "SLD" => Amber, "SLV" => Red, _ => Purple };
}
