namespace FemSeismic;

/// <summary>Marks a list that a model file may write as its only item.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class AloneAttribute : Attribute;
