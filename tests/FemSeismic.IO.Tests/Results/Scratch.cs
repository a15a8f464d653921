namespace FemSeismic.IO.Tests.Results;

/// <summary>A temporary folder for one test.</summary>
internal sealed class Scratch : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("femseismic-test-").FullName;

    public string this[string name] => Path.Join(Root, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public string Read(string name) => File.ReadAllText(this[name]);

    /// <summary>Every file and folder below a folder, hidden ones included, in order and with forward slashes.</summary>
    public string[] Entries(string folder = "") =>
    [
        .. Directory.GetFileSystemEntries(this[folder], "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(this[folder], path).Replace('\\', '/')).Order(StringComparer.Ordinal),
    ];

    /// <summary>Every entry below a folder with its content, to tell whether anything changed.</summary>
    public string[] Snapshot(string folder = "") =>
        [.. Entries(folder).Select(name => $"{folder}/{name}").Select(name => File.Exists(this[name]) ? $"{name}: {Read(name)}" : name)];

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
