using System.Reflection;
using System.Text.Json;

namespace FemSeismic.IO.Results;

/// <summary>The words that result files use for the program, for types of analysis and for choices.</summary>
internal static class ResultNames
{
    public const string Program = "FemSeismic";

    public static string Version => typeof(ResultNames).Assembly.GetName().Version!.ToString(3);

    /// <summary>The type of an analysis, as the model file spells it.</summary>
    public static string TypeOf(Analysis analysis) => analysis.GetType().GetCustomAttribute<KeyAttribute>()!.Key;

    /// <summary>The direction of a push, as the model file spells it.</summary>
    public static string Of(PushDirection direction) =>
        typeof(PushDirection).GetField(direction.ToString())!.GetCustomAttribute<KeyAttribute>()!.Key;

    public static string SnakeCase(Enum choice) => JsonNamingPolicy.SnakeCaseLower.ConvertName(choice.ToString());
}
