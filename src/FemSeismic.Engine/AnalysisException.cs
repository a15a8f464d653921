namespace FemSeismic.Engine;

/// <summary>An analysis cannot give a result. The message says where and why, in the user's ids.</summary>
internal class AnalysisException(string cause, string fix) : Exception(cause)
{
    public string Fix { get; } = fix;
}
