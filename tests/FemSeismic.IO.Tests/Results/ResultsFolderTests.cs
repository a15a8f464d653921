using FemSeismic.IO.Results;

namespace FemSeismic.IO.Tests.Results;

public sealed class ResultsFolderTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_run_replaces_the_earlier_one_and_leaves_the_users_files()
    {
        Commit("first", "report.html", "tables/a.csv", "tables/b.csv");
        scratch.Write("notes.txt", "mine");
        scratch.Write("tables/mine.csv", "mine");
        Commit("second", "tables/b.csv");

        Assert.Equal([".femseismic-files", "notes.txt", "summary.json", "tables", "tables/b.csv", "tables/mine.csv"], scratch.Entries());
        Assert.Equal("second", scratch.Read("tables/b.csv"));
    }

    [Fact]
    public void A_summary_alone_is_alone()
    {
        Commit("first", "report.html", "tables/a.csv");
        Commit("second");

        Assert.Equal(["summary.json"], scratch.Entries());
    }

    [Fact]
    public void A_file_of_the_users_with_one_of_our_names_is_set_aside()
    {
        scratch.Write("summary.json", "my summary");
        scratch.Write("report.html", "my report");
        scratch.Write("report.html.bak", "my older report");

        Assert.Equal(["report.html.2.bak", "summary.json.bak"], Commit("first", "report.html"));
        Assert.Empty(Commit("second", "report.html"));
        Assert.Equal(["my summary", "my report", "my older report", "second"],
            new[] { "summary.json.bak", "report.html.2.bak", "report.html.bak", "report.html" }.Select(scratch.Read));
    }

    [Fact]
    public void A_run_that_is_not_committed_changes_nothing()
    {
        Commit("first", "tables/a.csv");
        string[] before = scratch.Snapshot();
        using (var folder = new ResultsFolder(scratch.Root)) Stage(folder, "second", "tables/a.csv");
        using (var folder = new ResultsFolder(scratch["new/deeper/"])) Stage(folder, "second");

        Assert.Equal(before, scratch.Snapshot());
    }

    [Fact]
    public void A_commit_that_fails_half_way_is_undone()
    {
        Commit("first", "report.html", "tables/a.csv");
        scratch.Write("tables/b.csv/in the way", "mine");
        string[] before = scratch.Snapshot();

        Assert.ThrowsAny<IOException>(() => Commit("second", "report.html", "tables/a.csv", "tables/b.csv"));
        Assert.Equal(before, scratch.Snapshot());
    }

    [Fact]
    public void A_failed_run_stands_beside_good_results_until_the_next_run()
    {
        Commit("good", "tables/a.csv");
        foreach (string name in new[] { "tables/first.csv", "run.log" })
        {
            using var folder = new ResultsFolder(scratch.Root);
            Assert.True(folder.HoldsResults);
            Stage(folder, "bad", name);
            folder.Commit(asFailed: true);
        }
        Assert.Equal(["run.log", "summary.json"], scratch.Entries("failed"));
        Assert.Equal("good", scratch.Read("tables/a.csv"));

        Commit("better");
        Assert.Equal(["summary.json"], scratch.Entries());
    }

    [Fact]
    public void Two_runs_cannot_share_a_folder()
    {
        using var first = new ResultsFolder(scratch.Root);
        Stage(first, "first", "run.log");

        Assert.ThrowsAny<IOException>(() => new ResultsFolder(scratch.Root));
        first.Commit();
        Assert.Equal("first", scratch.Read("run.log"));
    }

    [Fact]
    public void What_a_killed_run_left_is_removed()
    {
        scratch.Write(".femseismic-lock", "");
        scratch.Write(".femseismic-staging/new/tables/half.csv", "1,");
        Commit("first");

        Assert.Equal(["summary.json"], scratch.Entries());
    }

    [Fact]
    public void An_edited_list_cannot_reach_outside_the_folder()
    {
        string outside = scratch.Write("outside.txt", "mine");
        scratch.Write("out/.femseismic-files", $"../outside.txt\n..\\outside.txt\n{outside}\n\n");
        using (var folder = new ResultsFolder(scratch["out"])) folder.Commit();

        Assert.Equal("mine", scratch.Read("outside.txt"));
    }

    [Fact]
    public void What_would_stop_the_commit_is_found_beforehand()
    {
        Commit("first", "run.log");
        scratch.Write("report.html/x", "");
        scratch.Write("tables", "");
        using var folder = new ResultsFolder(scratch.Root);

        folder.RequireRoomFor(["summary.json"], []);
        Assert.Throws<IOException>(() => folder.RequireRoomFor(["report.html"], []));
        Assert.Throws<IOException>(() => folder.RequireRoomFor([], ["tables"]));
        using var held = File.OpenRead(scratch["run.log"]);
        Assert.Throws<IOException>(() => folder.RequireRoomFor([], []));
    }

    private static void Stage(ResultsFolder folder, string text, params string[] names)
    {
        using (var summary = File.Create(folder.Stage("summary.json"))) SummaryJson.Write(MadeUp.Of(), summary);
        foreach (string name in names) File.WriteAllText(folder.Stage(name), text);
    }

    private IReadOnlyList<string> Commit(string text, params string[] names)
    {
        using var folder = new ResultsFolder(scratch.Root);
        Stage(folder, text, names);
        return folder.Commit();
    }
}
