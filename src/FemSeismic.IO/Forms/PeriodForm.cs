using System.Text.Json.Nodes;
using FemSeismic.IO.Schema;
using FemSeismic.IO.Syntax;

namespace FemSeismic.IO.Forms;

/// <summary>The name of a way to find the period, or a time.</summary>
internal sealed class PeriodForm : Form
{
    private readonly string[] names = ["modal", "code", "height", "displacement"];
    private readonly Period[] periods = [Period.Modal, Period.Code, Period.Height, Period.Displacement];
    private readonly NumberForm time = new(Measure.Time);

    public override object? Read(Node node, Reading reading)
    {
        if (Names.Find(names, node.Text) is >= 0 and int found) return periods[found];
        if (node.Text.Length == 0 || char.IsLetter(node.Text[0]))
            return reading.Reject(node, $"Expected a period, but found {node}.", Wording.Offer(node.Text, [.. names, "a time in s"]));
        return time.TryRead(node, reading, out double seconds) ? Period.Of(seconds) : null;
    }

    public override JsonObject Describe(SchemaBuilder schema) =>
        SchemaBuilder.AnyOf(new() { ["enum"] = SchemaBuilder.Strings(names) }, time.Describe(schema));
}
