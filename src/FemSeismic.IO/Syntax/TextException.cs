namespace FemSeismic.IO.Syntax;

/// <summary>A fault after which the rest of a file cannot be understood.</summary>
/// <param name="line">From 1, or 0 for the file as a whole.</param>
internal sealed class TextException(int line, string cause, string fix) : Exception(cause)
{
    public int Line => line;

    public string Fix => fix;

    public Diagnostic In(string file, ItemPath item = default) => new(true, item, Message, fix) { File = file, Line = line };
}
