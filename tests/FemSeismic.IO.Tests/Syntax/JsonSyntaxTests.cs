using static FemSeismic.IO.Tests.ModelText;

namespace FemSeismic.IO.Tests.Syntax;

public class JsonSyntaxTests
{
    private const string Bar = """
        {
          "$schema": "femseismic.schema.json",
          "format": 1, // a comment
          "materials": {"c": {"type": "elastic", "E": "30 GPa"}},
          /* another,
             on two lines */
          "sections": {"s": {"shape": "rectangle", "b": 0.25, "h": 0.5, "material": "c",}},
          "nodes": {"1": [0,0,0], "2": [0, 0, 3]},
          "supports": {"1": "fixed"},
          "springs": null,
          "members": {"pi\u00f9": {"nodes": [1, "2"], "section": "s"}},
        }
        """;

    [Fact]
    public void Comments_trailing_commas_and_numeric_ids_are_read()
    {
        Project project = Open(Bar, "model.JSON").Project;

        Assert.Equal(30000, project.Materials["c"].E);
        Assert.Equal(["1", "2"], project.Members["più"].Nodes);
        Assert.Equal(new Point(0, 0, 3), project.Nodes["2"]);
    }

    [Theory]
    [InlineData("0.25", "0,25", 7, "decimal comma")]
    [InlineData("0.25", "\"0,25\"", 7, "as in 0.25")]
    [InlineData("[0, 0, 3]", "[0, 3,2]", 8, "decimal comma")]
    [InlineData("[0, 0, 3]", "[0, 0, 3,05]", 8, "decimal comma")]
    [InlineData("0.25", "25 cm", 7, "double quotes")]
    [InlineData("0.25", "NaN", 7, "not valid JSON")]
    [InlineData("0.25", "null", 7, "found nothing")]
    [InlineData("\"fixed\"},", "\"fixed\"}", 10, "commas")]
    [InlineData("\"h\"", "\"b\": 1, \"h\"", 7, "twice")]
    [InlineData("\"supports\"", "\"suports\"", 9, "'supports'")]
    [InlineData("\\u00f9", "\\ud800", 11, "half of a character")]
    [InlineData("\n}", "\n", 11, "not valid JSON")]
    public void An_error_names_its_line_and_fix(string old, string slip, int line, string words) =>
        AssertOnly(Errors(Bar.Replace(old, slip, StringComparison.Ordinal), "model.json"), line, words);

    [Fact]
    public void Deep_nesting_is_refused() => AssertOnly(Errors(new string('[', 5000), "model.json"), 1, "depth");
}
