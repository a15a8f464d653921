namespace FemSeismic;

/// <summary>
/// How a model file spells a property, an enum value or a type's discriminator, where that is not its name in snake_case.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Class)]
internal sealed class KeyAttribute(string key) : Attribute
{
    public string Key { get; } = key;
}
