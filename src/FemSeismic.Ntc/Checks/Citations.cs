namespace FemSeismic.Ntc;

/// <summary>Names a paragraph of an edition. One number serves where the two editions agree.</summary>
internal static class Citations
{
    public static string Clause(this CodeEdition edition, string paragraph, string? in2008 = null) =>
        edition == CodeEdition.NTC2008 ? $"NTC 2008 §{in2008 ?? paragraph}" : $"NTC 2018 §{paragraph}";

    public static string Commentary(this CodeEdition edition, string paragraph, string? in2009 = null) =>
        edition == CodeEdition.NTC2008 ? $"Circolare 2009 §{in2009 ?? paragraph}" : $"Circolare 2019 §{paragraph}";
}
