namespace FemSeismic.Results;

/// <summary>The outcome of one analysis.</summary>
public abstract class AnalysisResult
{
    private protected AnalysisResult()
    {
    }
}

/// <summary>An analysis that gave no result.</summary>
public sealed class FailedAnalysis : AnalysisResult
{
    internal FailedAnalysis()
    {
    }

    /// <summary>Where and why it stopped.</summary>
    public string Reason { get; internal init; } = "";
}

/// <summary>The outcome of a static analysis.</summary>
public sealed class StaticResult : AnalysisResult
{
    internal StaticResult()
    {
    }

    /// <summary>The response.</summary>
    public required Response Response { get; init; }
}

/// <summary>The envelope of the code's combinations.</summary>
public sealed class CombinationsResult : AnalysisResult
{
    internal CombinationsResult()
    {
    }

    /// <summary>The factor on each load case, by combination.</summary>
    public IdTable<IdTable<double>> Combinations { get; internal init; } = [];

    /// <summary>The least value of each quantity; they are not concurrent.</summary>
    public required Response Min { get; init; }

    /// <summary>The greatest value of each quantity; they are not concurrent.</summary>
    public required Response Max { get; init; }
}

/// <summary>The outcome of a buckling analysis.</summary>
public sealed class BucklingResult : AnalysisResult
{
    internal BucklingResult()
    {
    }

    /// <summary>The positive load factors, lowest first.</summary>
    public IReadOnlyList<double> Factors { get; internal init; } = [];

    /// <summary>Each mode's nodal displacements, scaled so that the largest translation along any member is 1.</summary>
    public IReadOnlyList<IdTable<Displacement>> Shapes { get; internal init; } = [];
}

/// <summary>The outcome of a modal analysis.</summary>
public sealed class ModalResult : AnalysisResult
{
    internal ModalResult()
    {
    }

    /// <summary>The modes, longest period first.</summary>
    public IReadOnlyList<Mode> Modes { get; internal init; } = [];

    /// <summary>The mass that is free to move, in t: the base of the mass ratios.</summary>
    public ByDirection TotalMass { get; internal init; }

    /// <summary>All the mass, that on the supports included, in t.</summary>
    public ByDirection MassWithSupports { get; internal init; }
}

/// <summary>A mode of vibration.</summary>
public sealed class Mode
{
    internal Mode()
    {
    }

    /// <summary>The period in s.</summary>
    public double Period { get; internal init; }

    /// <summary>The effective mass over the mass that is free to move, 0 to 1.</summary>
    public ByDirection MassRatio { get; internal init; }

    /// <summary>The participation factors of the shape.</summary>
    public ByDirection Participation { get; internal init; }

    /// <summary>The nodal displacements, scaled to a modal mass of 1 t.</summary>
    public IdTable<Displacement> Shape { get; internal init; } = [];
}
