using System.Reflection;
using System.Runtime.CompilerServices;

namespace FemSeismic.IO.Forms;

/// <summary>A property of the description, as a key of the model file.</summary>
internal sealed class RecordKey(PropertyInfo property, FormCatalogue forms)
{
    private FieldInfo? storage;

    public PropertyInfo Property => property;

    public string Name { get; } = Names.Of(property);

    public bool IsRequired { get; } = property.IsDefined(typeof(RequiredMemberAttribute), false);

    public Form Form => field ??= forms.Of(
        property.PropertyType,
        property.GetCustomAttribute<MeasureAttribute>(false)?.Measure,
        property.IsDefined(typeof(AloneAttribute), false));

    /// <summary>Sets the automatic property's field: calling its setter by reflection compiles a stub, which slows the start.</summary>
    public void Set(object record, object value)
    {
        storage ??= property.DeclaringType!.GetField($"<{property.Name}>k__BackingField", BindingFlags.Instance | BindingFlags.NonPublic)!;
        storage.SetValue(record, value);
    }
}
