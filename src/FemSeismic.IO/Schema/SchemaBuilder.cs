using System.Text.Json.Nodes;
using FemSeismic.Engine.Sections;

namespace FemSeismic.IO.Schema;

/// <summary>Collects a schema's named definitions, and makes the pieces that forms describe themselves with.</summary>
internal sealed class SchemaBuilder
{
    public JsonObject Definitions { get; } = [];

    public DocComments Comments { get; } = new();

    public static JsonArray Strings(IEnumerable<string> words) => [.. words.Select(word => (JsonNode)word)];

    public static JsonObject AnyOf(params JsonObject[] choices) => new() { ["anyOf"] = new JsonArray([.. choices]) };

    public static JsonObject ListOf(JsonObject item) => new() { ["type"] = "array", ["items"] = item };

    /// <summary>VS Code shows enumDescriptions beside the values that it offers.</summary>
    public static JsonObject Choice(IEnumerable<string> names, IEnumerable<string> descriptions) =>
        new() { ["enum"] = Strings(names), ["enumDescriptions"] = Strings(descriptions) };

    public static JsonObject Designations() => new() { ["enum"] = Strings(SteelCatalogue.Designations) };

    public static JsonObject Described(JsonObject schema, string description)
    {
        // Draft 7 ignores whatever stands beside a $ref.
        if (schema.ContainsKey("$ref")) schema = new() { ["allOf"] = new JsonArray(schema) };
        schema.Insert(0, "description", description);
        return schema;
    }

    /// <summary>A reference to a definition, which is made on first use.</summary>
    public JsonObject Define(string name, Func<JsonObject> describe)
    {
        if (Definitions.TryAdd(name, null)) Definitions[name] = describe();
        return new() { ["$ref"] = $"#/definitions/{name}" };
    }
}
