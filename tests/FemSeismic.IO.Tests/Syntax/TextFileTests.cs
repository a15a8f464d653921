using System.Text;

namespace FemSeismic.IO.Tests.Syntax;

public class TextFileTests
{
    private const string Title = "Città – 30° €";

    [Theory]
    [InlineData(65001, false, "\n")]
    [InlineData(65001, true, "\r\n")]
    [InlineData(65001, false, "\r")]
    [InlineData(1200, true, "\r\n")]
    [InlineData(1200, false, "\n")]
    [InlineData(1201, true, "\n")]
    [InlineData(12000, true, "\n")]
    [InlineData(1252, false, "\r\n")]
    public void Encodings_and_line_ends_change_neither_text_nor_lines(int codePage, bool mark, string lineEnd)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        ModelFile Open(string name, string text) =>
            ModelText.Open((name, [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text.ReplaceLineEndings(lineEnd))]));

        Assert.Equal(Title, Open("a.yaml", $"format: 1\ntitle: {Title}\n").Project.Title);
        Assert.Equal(Title, Open("a.json", $"{{\"format\": 1,\n\"title\": \"{Title}\"}}\n").Project.Title);
        var wrong = Assert.Throws<InputException>(() => Open("a.json", "{\"format\": 1,\n\n\"titel\": \"x\"}"));
        Assert.Equal(3, wrong.Errors.Single(error => error.Path == "titel").Line);
    }

    [Fact]
    public void A_legacy_byte_does_not_spoil_the_rest_of_a_utf8_file() =>
        Assert.Equal("più città", ModelText.Open(("a.yaml", [.. "format: 1\ntitle: più citt"u8, 0xE0, .. "\n"u8])).Project.Title);

    [Fact]
    public void A_missing_file_a_folder_and_a_workbook_are_input_errors()
    {
        ModelText.AssertOnly(Assert.Throws<InputException>(() => ModelFile.Read("no-such-model.yaml")).Errors, 0, "There is no file");
        ModelText.AssertOnly(Assert.Throws<InputException>(() => ModelFile.Read(Repository.Root)).Errors, 0, "is a folder");
        ModelText.AssertOnly(ModelText.Errors("PK\u0003\u0004\u0014\0\0\0"), 0, "not a text file");
    }
}
