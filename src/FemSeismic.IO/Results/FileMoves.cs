namespace FemSeismic.IO.Results;

/// <summary>A series of renamings that is undone unless it is completed.</summary>
internal sealed class FileMoves : IDisposable
{
    private readonly List<string[]> done = [];

    public void Move(string from, string to)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(to)!);
        File.Move(from, to);
        done.Add([from, to]);
    }

    public void Complete() => done.Clear();

    public void Dispose()
    {
        for (int i = done.Count - 1; i >= 0; i--) File.Move(done[i][1], done[i][0]);
        done.Clear();
    }
}
