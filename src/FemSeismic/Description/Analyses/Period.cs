namespace FemSeismic;

/// <summary>Where the lateral force method takes its fundamental period from.</summary>
public sealed record Period
{
    private Period(PeriodSource source, double seconds = 0)
    {
        Source = source;
        Seconds = seconds;
    }

    /// <summary>The mode with the most participating mass in the direction.</summary>
    public static Period Modal { get; } = new(PeriodSource.Modal);

    /// <summary>The edition's formula: 2√d under NTC2018, C1·H^(3/4) under NTC2008.</summary>
    public static Period Code { get; } = new(PeriodSource.Code);

    /// <summary>C1·H^(3/4).</summary>
    public static Period Height { get; } = new(PeriodSource.Height);

    /// <summary>2√d, with d the top displacement under the weights applied horizontally.</summary>
    public static Period Displacement { get; } = new(PeriodSource.Displacement);

    internal PeriodSource Source { get; }

    internal double Seconds { get; }

    /// <summary>A given period, in s.</summary>
    public static Period Of(double seconds) => new(PeriodSource.Given, seconds);
}

internal enum PeriodSource
{
    Modal,
    Code,
    Height,
    Displacement,
    Given,
}
