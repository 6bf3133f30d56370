using System.Runtime.Versioning;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Tests;

public class OutputTests
{
    [Fact]
    public async Task Threads_that_start_to_write_into_one_folder_leave_each_others_drafts_alone()
    {
        const int Threads = 6,
            Folders = 400;
        using Scratch folders = new();
        using Barrier start = new(Threads);
        void Write(int thread)
        {
            try
            {
                for (int folder = 0; folder < Folders; folder++)
                {
                    start.SignalAndWait();
                    AtomicFile.WriteText(folders.PathOf($"{folder}/{thread}"), "");
                }
            }
            finally
            {
                start.RemoveParticipant();
            }
        }

        await Task.WhenAll(
            Enumerable
                .Range(0, Threads)
                .Select(i => Task.Factory.StartNew(() => Write(i), TaskCreationOptions.LongRunning))
        );

        Assert.Equal(Threads * Folders, Directory.GetFiles(folders.Folder, "*", SearchOption.AllDirectories).Length);
    }

    [Fact]
    public void A_write_that_fails_leaves_the_earlier_file_and_no_draft()
    {
        using Scratch scratch = new();
        string path = scratch.Write("model.yaml", "earlier");

        Assert.Throws<OperationCanceledException>(() => AtomicFile.Write(path, stream =>
            {
                stream.Write("half"u8);
                throw new OperationCanceledException();
            }));

        Assert.Equal("earlier", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void A_folder_is_replaced_whole_or_not_at_all()
    {
        using Scratch scratch = new();
        string first = scratch.Write("first.txt", "earlier");
        Directory.CreateDirectory(scratch.PathOf("second.txt"));

        Assert.Throws<InputException>(() =>
            OutputFolder.Write(
                scratch.Folder,
                [OutputFile.Text("first.txt", "new"), OutputFile.Text("second.txt", "new")]
            )
        );

        Assert.Equal("earlier", File.ReadAllText(first));
        Assert.Equal([first], Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void An_input_is_protected_under_any_name()
    {
        using Scratch scratch = new();
        string data = scratch.Write("real/data.csv", "1,2");
        Directory.CreateSymbolicLink(scratch.PathOf("link"), scratch.PathOf("real"));

        Assert.Throws<InputException>(() => AtomicFile.Protect(scratch.PathOf("link/../link/data.csv"), [data]));
    }

    [Fact]
    public void Names_that_differ_in_case_are_one_file_just_where_the_file_system_says_so()
    {
        using Scratch scratch = new();
        string data = scratch.Write("cell/data.csv", "first");
        string[] others = [scratch.Write("cell/DATA.csv", "second"), scratch.Write("CELL/data.csv", "third")];

        Assert.All(others, other => Assert.Equal(File.ReadAllText(data) != "first", AtomicFile.AreSame(data, other)));
    }

    [Fact]
    public void An_input_that_an_earlier_report_wrote_is_not_removed_as_stale()
    {
        using Scratch scratch = new();
        OutputFolder.Write(scratch.Folder, [OutputFile.Text("drive.csv", "0,0"), OutputFile.Text("old.csv", "1")]);

        OutputFolder.Write(scratch.Folder, [OutputFile.Text("index.html", "new")], [scratch.PathOf("drive.csv")]);

        Assert.Equal("0,0", File.ReadAllText(scratch.PathOf("drive.csv")));
        Assert.False(File.Exists(scratch.PathOf("old.csv")));
    }

    [SkippableFact]
    [UnsupportedOSPlatform("windows")]
    public void A_replaced_file_keeps_its_mode()
    {
        Skip.If(OperatingSystem.IsWindows());
        using Scratch scratch = new();
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        string[] paths = [scratch.Write("model.yaml", "earlier"), scratch.Write("index.html", "earlier")];
        Array.ForEach(paths, path => File.SetUnixFileMode(path, Private));

        AtomicFile.WriteText(paths[0], "new");
        OutputFolder.Write(scratch.Folder, [OutputFile.Text("index.html", "new")]);

        Assert.All(paths, path => Assert.Equal(("new", Private), (File.ReadAllText(path), File.GetUnixFileMode(path))));
    }

    [SkippableFact]
    public async Task A_named_pipe_is_written_into()
    {
        Skip.If(OperatingSystem.IsWindows());
        using Scratch scratch = new();
        Assert.Equal(0, Command.Run("mkfifo", scratch.Folder, ["pipe"]).Exit);
        Task<Command> reader = Task.Run(() => Command.Run("cat", scratch.Folder, ["pipe"]));

        AtomicFile.WriteText(scratch.PathOf("pipe"), "rows");

        Assert.Equal("rows", (await reader.WaitAsync(TimeSpan.FromMinutes(1))).Output);
        Assert.Equal(0, Command.Run("test", scratch.Folder, ["-p", "pipe"]).Exit);
    }

    [Fact]
    public void The_draft_of_a_killed_run_is_cleared_and_that_of_a_running_one_is_not()
    {
        using Scratch scratch = new();
        string killed = scratch.Write($".epfit-{Guid.NewGuid():N}.tmp", "half"),
            foreign = scratch.Write(".epfit-notes.tmp", "mine");
        using Draft running = Draft.Write(scratch.PathOf("model.yaml"), stream => stream.Write("whole"u8));
        Assert.False(File.Exists(killed));

        Draft.ClearAbandoned(scratch.Folder);
        running.Commit();
        running.Dispose();

        Assert.Equal("whole", File.ReadAllText(scratch.PathOf("model.yaml")));
        Assert.True(File.Exists(foreign));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@sum", "'@sum")]
    [InlineData("-2.5", "-2.5")]
    [InlineData(" a; b", "\" a; b\"")]
    [InlineData(" a ", " a ")]
    [InlineData("a,\"b\"", "\"a,\"\"b\"\"\"")]
    public void Text_in_a_CSV_is_never_a_formula(string text, string field)
    {
        using MemoryStream file = new();
        CsvTable.Write<object?>(
            file,
            ["a", "b", "c", "d"],
            [
                [text, 0.1 + 0.2, null, -0.0],
            ]
        );
        Assert.Equal($"a,b,c,d\n{field},0.30000000000000004,,0\n", AtomicFile.Utf8.GetString(file.ToArray()));
    }

    [Theory]
    [InlineData(0.016, "16 mm")]
    [InlineData(7.3082e-7, "731 nm")]
    [InlineData(1.5384e-6, "1.54 µm")]
    [InlineData(22.5, "22.5 m")]
    public void Lengths_are_shown_in_an_engineers_unit(double metres, string shown) =>
        Assert.Equal(shown, Scale.Length(metres).Show(metres));
}
