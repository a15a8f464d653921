using System.Text.Json.Nodes;
using FemSeismic.IO.Schema;
using FemSeismic.IO.Syntax;

namespace FemSeismic.IO.Forms;

/// <summary>A set, written as one name or a list of names.</summary>
internal sealed class FlagsForm(Type type) : Form
{
    private readonly EnumForm flag = new(type);

    public override object Placeholder => flag.Placeholder;

    public override object? Read(Node node, Reading reading)
    {
        if (node.Kind != NodeKind.List) return flag.Read(node, reading);
        int set = 0;
        bool whole = true;
        foreach (Node item in node)
        {
            if (flag.Read(item, reading) is { } value) set |= (int)value;
            else whole = false;
        }
        return whole ? Enum.ToObject(type, set) : reading.LeaveOut(node);
    }

    public override JsonObject Describe(SchemaBuilder schema) =>
        SchemaBuilder.AnyOf(flag.Describe(schema), SchemaBuilder.ListOf(flag.Describe(schema)));
}
