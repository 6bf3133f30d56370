using System.Text;

namespace ElastoPlastic.Fitting.Files;

/// <summary>Writes a file so that a reader, or a crash, sees either the old one or the whole new one.</summary>
internal static class AtomicFile
{
    public static Encoding Utf8 { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public static void WriteText(string path, string text) => Write(path, stream => stream.Write(Utf8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write)
    {
        string? draft = null;
        try
        {
            string target = Resolve(path);
            if (IsDevice(target))
            {
                // Renaming over /dev/null or /dev/stdout would replace the device.
                using FileStream device = new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                write(device);
                return;
            }

            if (Directory.Exists(target))
            {
                throw new InputException(path, "this is a folder", "Give the name of a file to write.");
            }

            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            draft = DraftBeside(target);
            using (FileStream stream = new(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw CannotWrite(path, error);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    /// <summary>Refuses an output that would take the place of one of the inputs.</summary>
    public static void Protect(string output, IEnumerable<string> inputs)
    {
        if (inputs.Any(input => Resolve(input) == Resolve(output)))
        {
            throw new InputException(output, "this file is also an input", "Give another name for the output.");
        }
    }

    /// <summary>A hidden name in the same folder, as a rename is atomic only within one file system.</summary>
    public static string DraftBeside(string target) =>
        Path.Combine(Path.GetDirectoryName(target)!, $".epfit-{Guid.NewGuid():N}.tmp");

    public static InputException CannotWrite(string path, Exception error) =>
        new(
            path,
            $"cannot write here ({error.Message.TrimEnd('.')})",
            "Choose a folder that you may write to and that has room."
        );

    /// <summary>The full path with every link followed, so that two names of one file compare equal.</summary>
    public static string Resolve(string path)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } folder || IsDevice(full))
        {
            return full;
        }

        FileInfo file = new(Path.Combine(Resolve(folder), Path.GetFileName(full)));
        return file.LinkTarget is null
            ? file.FullName
            : Resolve(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    private static bool IsDevice(string path) =>
        path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);
}
