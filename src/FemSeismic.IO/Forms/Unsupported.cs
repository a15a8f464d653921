namespace FemSeismic.IO.Forms;

/// <summary>Keys and values that format 1 reserves for features that this version does not have.</summary>
internal static class Unsupported
{
    /// <summary>The cause of the error, or null where the key is not reserved.</summary>
    public static string? Key(Type owner, string key) => Sentence(key, key switch
    {
        "grids" or "floors" when owner == typeof(Project) => "frame buildings described by grids",
        "latitude" or "longitude" or "grid" when owner == typeof(Site) => "hazard from a site's coordinates",
        "law" or "hardening" or "fc" or "eps_c0" or "fcu" or "eps_cu" when owner.BaseType == typeof(Material) => "nonlinear material laws",
        "knowledge" or "confidence_factor" when owner == typeof(Steel) || owner == typeof(Concrete) => "existing steel and concrete",
        "bars" or "cover" or "stirrups" when owner.BaseType == typeof(Section) => "reinforcement",
        "fibres" or "layers" when owner.BaseType == typeof(Section) => "fibre and layered sections",
        "integration_points" when owner == typeof(Member) => "fibre members",
        _ => null,
    });

    /// <summary>The cause of the error, or null where the value is not reserved.</summary>
    public static string? Value(Type type, string value) => Sentence(value, value.ToLowerInvariant() switch
    {
        "fibre" when type == typeof(MemberType) => "fibre members",
        "corotational" when type == typeof(Geometry) => "large displacements",
        "time_history" when type == typeof(Analysis) => "time-history analysis",
        "adaptive" when type == typeof(LoadPattern) => "this load pattern",
        _ => null,
    });

    private static string? Sentence(string word, string? feature) =>
        feature is null ? null : $"This version does not support {feature} ('{word}').";
}
