using System.Text.Json.Nodes;

namespace FemSeismic.Cli.Tests.Validation;

// Every kind of check must be able to fail, or the validation cases would prove nothing.
public class ReferenceValueTests
{
    private const string Summary = """
        {"x": -2, "stop": "target", "list": [1, 4, 2], "rows": [{"v": 5}, {"v": null}, {"v": 9}],
         "curve": {"displacement": [0, 1, 1, 3], "base_shear": [0, 10, 6, 2]}}
        """;

    [Theory]
    [InlineData("'path': 'x', 'value': -2.1, 'rel': ?", "0.05", "0.04")]
    [InlineData("'path': 'x', 'value': -2.1, 'abs': ?", "0.11", "0.09")]
    [InlineData("'path': 'x', 'min': ?", "-3", "-1")]
    [InlineData("'path': 'x', 'max': ?", "-1", "-3")]
    [InlineData("'path': ?, 'max': 0", "'x'", "'y.z'")]
    [InlineData("'path': ?, 'value': 2", "'list.-1'", "'list.3'")]
    [InlineData("'path': 'stop', 'equals': ?", "'target'", "'mechanism'")]
    [InlineData("'path': 'x', 'op': 'abs', 'value': ?", "2", "-2")]
    [InlineData("'path': 'list', 'op': 'max', 'value': ?", "4", "2")]
    [InlineData("'path': 'list', 'op': 'len', 'equals': ?", "3", "2")]
    [InlineData("'path': 'list', 'op': 'sum', 'take': [0, 2], 'value': ?", "5", "7")]
    [InlineData("'path': 'curve', 'at': ?, 'value': 4", "2", "3.5")]
    [InlineData("'path': 'rows', 'nearest': 'v', 'abs': 1, 'value': ?", "8.5", "7")]
    public void A_check_holds_within_its_bounds_and_misses_outside_them(string check, string within, string outside)
    {
        string? Miss(string value) =>
            new ReferenceValue(JsonNode.Parse($"{{{check.Replace("?", value).Replace('\'', '"')}}}")!).Miss(JsonNode.Parse(Summary)!);

        Assert.Null(Miss(within));
        Assert.NotNull(Miss(outside));
    }
}
