namespace FemSeismic;

/// <summary>
/// Marks a base type whose subtypes a model file tells apart by one key; each subtype's <see cref="KeyAttribute"/> is its value.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class VariantsAttribute(string discriminator) : Attribute
{
    public string Discriminator { get; } = discriminator;
}
