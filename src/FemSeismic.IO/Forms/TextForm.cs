using System.Text.Json.Nodes;
using FemSeismic.IO.Schema;
using FemSeismic.IO.Syntax;

namespace FemSeismic.IO.Forms;

/// <summary>An id, a name or a title, kept as it was typed.</summary>
internal sealed class TextForm : Form
{
    public override object Placeholder => "";

    public override object? Read(Node node, Reading reading) => node.Kind switch
    {
        NodeKind.Scalar => node.Text,
        NodeKind.Empty => reading.Reject(node, "The value is missing.", "give one, or remove the key."),
        _ => reading.Reject(node, $"Expected one name, but found {node}.", "give one name, in quotes if it holds brackets or a colon."),
    };

    public override JsonObject Describe(SchemaBuilder schema) => new() { ["type"] = new JsonArray("string", "number") };
}
