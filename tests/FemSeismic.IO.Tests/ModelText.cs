using System.Text;

namespace FemSeismic.IO.Tests;

/// <summary>Reads model files that a test gives as text.</summary>
internal static class ModelText
{
    /// <summary>A sound model of 17 lines, for tests to spoil.</summary>
    public const string Portal = """
        format: 1
        materials:
          c: {type: elastic, E: 30000}
        sections:
          s: {shape: rectangle, b: 0.25, h: 0.5, material: c}
        nodes:
          1: [0, 0, 0]
          2: [0, 0, 3]
        supports: {1: fixed}
        members:
          C1:
            nodes: [1, 2]
            section: s
        masses: {2: 10}
        load_cases: {g: {kind: G1, nodal: [{node: 2, fz: -5}]}}
        analyses:
          m: {type: modal, modes: 2}
        """;

    public static string PortalWith(string old, string replacement)
    {
        Assert.Contains(old, Portal, StringComparison.Ordinal);
        return Portal.Replace(old, replacement, StringComparison.Ordinal);
    }

    public static ModelFile Open(string text, string name = "model.yaml") => Open((name, Encoding.UTF8.GetBytes(text)));

    /// <summary>Reads the first file, with the others beside it.</summary>
    public static ModelFile Open(params (string Name, byte[] Bytes)[] files)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("femseismic");
        try
        {
            foreach (var (name, bytes) in files) File.WriteAllBytes(Path.Combine(folder.FullName, name), bytes);
            return ModelFile.Read(Path.Combine(folder.FullName, files[0].Name));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>Reads blocks, to which the format's line is added.</summary>
    public static Project Read(string blocks) => Open($"format: 1\n{blocks}").Project;

    public static IReadOnlyList<Diagnostic> Errors(string text, string name = "model.yaml") =>
        Assert.Throws<InputException>(() => Open(text, name)).Errors;

    /// <summary>Asserts that there is one error, on this line, with a fix, and that it says these words.</summary>
    public static void AssertOnly(IReadOnlyList<Diagnostic> errors, int line, string words)
    {
        Diagnostic error = Assert.Single(errors);
        Assert.Contains(words, error.ToString(), StringComparison.Ordinal);
        Assert.Equal(line, error.Line);
        Assert.True(error.IsError);
        Assert.NotNull(error.File);
        Assert.NotEmpty(error.Fix);
    }
}
