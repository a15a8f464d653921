namespace FemSeismic.Testing;

/// <summary>Finds files of the checkout, and the third-party reference data that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>A file or folder that we may not redistribute. The test is skipped where it is absent.</summary>
    public static string ThirdParty(string relative)
    {
        string path = PathOf(Path.Combine("..", "shared", relative));
        Assert.SkipUnless(Path.Exists(path), $"The third-party data {relative} is not on this machine.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "FemSeismic.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        return folder.FullName;
    }
}
