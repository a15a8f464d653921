namespace FemSeismic.Ntc;

/// <summary>The edition of the Italian building code.</summary>
public enum CodeEdition
{
    /// <summary>DM 17/01/2018 with Circolare 7/2019.</summary>
    NTC2018,

    /// <summary>DM 14/01/2008 with Circolare 617/2009.</summary>
    NTC2008,
}
