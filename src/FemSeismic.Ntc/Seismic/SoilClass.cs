namespace FemSeismic.Ntc;

/// <summary>The ground type (Tab. 3.2.II).</summary>
public enum SoilClass
{
    /// <summary>Rock.</summary>
    A,

    /// <summary>Soft rock or very dense soil.</summary>
    B,

    /// <summary>Deep soil of medium density.</summary>
    C,

    /// <summary>Deep loose soil.</summary>
    D,

    /// <summary>Soil as C or D on shallow bedrock.</summary>
    E,
}
