using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using FemSeismic.IO.Forms;
using FemSeismic.IO.Schema;

namespace FemSeismic.IO;

/// <summary>The JSON Schema (draft 7) of the model file, for completion and help in an editor.</summary>
internal static class ModelSchema
{
    public static string Json()
    {
        var builder = new SchemaBuilder();
        JsonObject schema = new ProjectForm().Describe(builder);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "FemSeismic model");
        schema["definitions"] = builder.Definitions;
        return schema.ToJsonString(new JsonSerializerOptions
        {
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        });
    }
}
