using System.Text.Json.Nodes;
using FemSeismic.IO.Schema;
using FemSeismic.IO.Syntax;

namespace FemSeismic.IO.Forms;

/// <summary>True or false, or YAML's older words for them.</summary>
internal sealed class BooleanForm : Form
{
    public override object? Read(Node node, Reading reading) => node.Text.ToLowerInvariant() switch
    {
        "true" or "yes" or "on" => true,
        "false" or "no" or "off" => false,
        _ => reading.Reject(node, $"Expected true or false, but found {node}.", "write true or false."),
    };

    public override JsonObject Describe(SchemaBuilder schema) => new() { ["type"] = "boolean" };
}
