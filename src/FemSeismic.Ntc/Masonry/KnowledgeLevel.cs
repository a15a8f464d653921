namespace FemSeismic.Ntc;

/// <summary>How well an existing building is known (Circolare 2019 §C8.5.4).</summary>
public enum KnowledgeLevel
{
    /// <summary>Limited surveys and tests: FC = 1.35.</summary>
    LC1,

    /// <summary>Extended surveys and tests: FC = 1.20.</summary>
    LC2,

    /// <summary>Exhaustive surveys and tests: FC = 1.00 for what was tested.</summary>
    LC3,
}
