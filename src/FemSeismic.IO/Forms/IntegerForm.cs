using System.Text.Json.Nodes;
using FemSeismic.IO.Schema;
using FemSeismic.IO.Syntax;

namespace FemSeismic.IO.Forms;

/// <summary>A whole number.</summary>
internal sealed class IntegerForm : Form
{
    private readonly NumberForm number = new(null);

    public override object Placeholder => 0;

    public override object? Read(Node node, Reading reading)
    {
        if (!number.TryRead(node, reading, out double value)) return null;
        if (Math.Abs(value) > int.MaxValue) return reading.Reject(node, $"{node} is too large.", "give a smaller number.");
        return double.IsInteger(value) ? (int)value : reading.RejectKind(node, "a whole number", "3");
    }

    public override JsonObject Describe(SchemaBuilder schema) => new() { ["type"] = "integer" };
}
