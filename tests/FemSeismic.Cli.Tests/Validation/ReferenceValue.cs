using System.Globalization;
using System.Text.Json.Nodes;

namespace FemSeismic.Cli.Tests.Validation;

/// <summary>One entry of a validation case's checks.</summary>
internal sealed class ReferenceValue(JsonNode check)
{
    /// <summary>How a summary departs from the reference; null if it does not.</summary>
    public string? Miss(JsonNode summary)
    {
        if (Read(summary) is not { } found) return "It is not in the summary.";
        return Holds(found) ? null : $"Found {found.ToJsonString()}.";
    }

    private static double? BaseShearAt(JsonNode curve, double at)
    {
        double[] d = Numbers(curve["displacement"]!), shear = Numbers(curve["base_shear"]!);
        for (int i = 1; i < d.Length; i++)
        {
            if (d[i - 1] <= at && at <= d[i] * (1 + 1e-9) && d[i] > d[i - 1])
                return double.Lerp(shear[i - 1], shear[i], (at - d[i - 1]) / (d[i] - d[i - 1]));
        }
        return null;
    }

    // A negative position counts from the end.
    private static int Position(JsonArray list, int given) => given < 0 ? list.Count + given : given;

    private static double[] Numbers(JsonNode list) => [.. list.AsArray().Select(item => (double)item!)];

    private double? Number(string key) => (double?)check[key];

    private bool Holds(JsonNode found)
    {
        if (check["equals"] is { } exact) return JsonNode.DeepEquals(exact, found);
        double number = (double)found;
        if (Number("value") is { } value)
            return Math.Abs(number - value) <= Math.Max(Number("abs") ?? 0, (Number("rel") ?? 0) * Math.Abs(value));
        if ((Number("min") ?? Number("max")) is null) throw new FormatException("A check needs value, min, max or equals.");
        return number >= (Number("min") ?? double.NegativeInfinity) && number <= (Number("max") ?? double.PositiveInfinity);
    }

    private JsonNode? Read(JsonNode summary)
    {
        JsonNode? found = ((string)check["path"]!).Split('.').Aggregate((JsonNode?)summary, (node, key) =>
            node is JsonArray list ? list.ElementAtOrDefault(Position(list, int.Parse(key, CultureInfo.InvariantCulture))) : node?[key]);
        if (found is null) return null;
        if (Number("at") is { } displacement) return BaseShearAt(found, displacement);
        if ((string?)check["nearest"] is { } column)
        {
            return found.AsArray().Select(row => row![column]).OfType<JsonNode>()
                .MinBy(cell => Math.Abs((double)cell - Number("value")!.Value));
        }
        if (check["take"] is JsonArray take && found is JsonArray items)
        {
            Range range = Position(items, (int)take[0]!)..Position(items, (int)take[1]!);
            found = new JsonArray([.. items.Take(range).Select(item => item?.DeepClone())]);
        }
        return (string?)check["op"] switch
        {
            null => found,
            "abs" => Math.Abs((double)found),
            "max" => Numbers(found).Max(),
            "sum" => Numbers(found).Sum(),
            "len" => (double)(found is JsonObject map ? map.Count : found.AsArray().Count),
            var other => throw new FormatException($"There is no op '{other}'."),
        };
    }
}
