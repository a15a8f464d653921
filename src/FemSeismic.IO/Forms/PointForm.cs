using System.Text.Json.Nodes;
using FemSeismic.IO.Schema;
using FemSeismic.IO.Syntax;

namespace FemSeismic.IO.Forms;

/// <summary>[x, y, z], or [x, z] in a 2D model, or [y, z] in a section.</summary>
internal sealed class PointForm(bool inSection) : Form
{
    private readonly NumberForm length = new(Measure.Length);

    public override object Placeholder => inSection ? default(SectionPoint) : default(Point);

    public override object? Read(Node node, Reading reading)
    {
        int count = node.Count;
        int expected = inSection ? 2 : reading.Dimension > 0 ? reading.Dimension : Math.Clamp(count, 2, 3);
        string shape = inSection ? "[y, z]" : expected == 2 ? "[x, z]" : "[x, y, z]";
        if (node.Kind != NodeKind.List) return reading.RejectKind(node, "a list of coordinates", shape);
        if (DecimalCommas.Reject(node, count > expected, reading)) return null;
        if (count != expected) return RejectCount(node, expected, shape, reading);

        Span<double> values = stackalloc double[3];
        int position = 0;
        bool whole = true;
        foreach (Node coordinate in node) whole &= length.TryRead(coordinate, reading, out values[position++]);
        if (!whole) return reading.LeaveOut(node);
        if (inSection) return new SectionPoint(values[0], values[1]);
        return count == 2 ? new Point(values[0], 0, values[1]) : new Point(values[0], values[1], values[2]);
    }

    public override JsonObject Describe(SchemaBuilder schema)
    {
        JsonObject list = SchemaBuilder.ListOf(length.Describe(schema));
        list["minItems"] = 2;
        list["maxItems"] = inSection ? 2 : 3;
        return list;
    }

    private object? RejectCount(Node node, int expected, string shape, Reading reading) => reading.Reject(node,
        FormattableString.Invariant($"Expected {expected} coordinates, but found {node.Count}."),
        inSection ? $"write {shape}." : FormattableString.Invariant($"write {shape}, since the model's dimension is {expected}."));
}
