using System.CommandLine;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Cli;

/// <summary>Where a command's result goes: standard output, or the file of <c>-o</c>, written atomically.</summary>
internal static class Output
{
    public static Option<string?> Optional() =>
        new("--output", "-o") { Description = "Write to this file instead of standard output.", HelpName = "FILE" };

    public static Option<string> Required(string helpName, string description) =>
        new("--output", "-o")
        {
            Description = description,
            HelpName = helpName,
            Required = true,
        };

    /// <summary>Writes bytes. The inputs are named so that none of them is ever overwritten.</summary>
    public static void Write(string? path, IEnumerable<string> inputs, Action<Stream> write)
    {
        if (path is null or "-")
        {
            using Stream output = Console.OpenStandardOutput();
            write(output);
            return;
        }

        AtomicFile.Protect(path, inputs);
        AtomicFile.Write(path, write);
    }

    public static void Text(string? path, IEnumerable<string> inputs, string text) =>
        Write(path, inputs, stream => stream.Write(AtomicFile.Utf8.GetBytes(text)));

    /// <summary>Replaces the files of a report together.</summary>
    public static void Folder(string folder, IReadOnlyList<string> inputs, IReadOnlyList<OutputFile> files)
    {
        Shell.Cancellation.ThrowIfCancellationRequested();
        OutputFolder.Write(folder, files, inputs);
    }

    /// <summary>Writes rows of numbers as CSV, as they come.</summary>
    public static void Table(string? path, IEnumerable<string> inputs, string[] head, IEnumerable<double[]> rows) =>
        Write(path, inputs, stream => CsvTable.Write(stream, head, rows, Shell.Cancellation));

    public static void Lines(string? path, IEnumerable<string> inputs, IEnumerable<string> lines) =>
        Write(path, inputs, stream =>
        {
            using StreamWriter text = new(stream, AtomicFile.Utf8, 1 << 16, leaveOpen: true) { NewLine = "\n" };
            foreach (string line in lines)
            {
                Shell.Cancellation.ThrowIfCancellationRequested();
                text.WriteLine(line);
            }
        });
}
