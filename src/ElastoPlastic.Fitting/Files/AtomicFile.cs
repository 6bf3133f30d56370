using System.Text;

namespace ElastoPlastic.Fitting.Files;

/// <summary>Writes a file so that a reader, or a crash, sees either the old one or the whole new one.</summary>
internal static class AtomicFile
{
    public static Encoding Utf8 { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public static void WriteText(string path, string text) => Write(path, stream => stream.Write(Utf8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write)
    {
        try
        {
            string target = Resolve(path);
            if (Directory.Exists(target))
            {
                throw new InputException(path, "this is a folder", "Give the name of a file to write.");
            }

            using FileStream? pipe = OpenPipe(target);
            if (pipe is not null)
            {
                write(pipe);
                return;
            }

            using Draft draft = Draft.Write(target, write);
            draft.Commit();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw CannotWrite(path, error);
        }
    }

    /// <summary>Refuses an output that would take the place of one of the inputs.</summary>
    public static void Protect(string output, IEnumerable<string> inputs)
    {
        if (inputs.Any(input => AreSame(input, output)))
        {
            throw new InputException(output, "this file is also an input", "Give another name for the output.");
        }
    }

    /// <summary>Whether two paths name one file, also through links or where the file system ignores case.</summary>
    public static bool AreSame(string first, string second)
    {
        (first, second) = (Resolve(first), Resolve(second));
        return first == second
            || (AreAlike(first, second) && Path.Exists(first) && Path.Exists(second) && !AreApart(first, second));
    }

    /// <summary>
    /// A named pipe or a device, opened for writing, since a rename would replace it. Null for any other path.
    /// </summary>
    public static FileStream? OpenPipe(string target)
    {
        FileStream Open() => new(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        if (IsDevice(target))
        {
            return Open();
        }

        // .NET tells no file's type, but a pipe has no length and cannot seek.
        FileStream? stream = new FileInfo(target) is { Exists: true, Length: 0, IsReadOnly: false } ? Open() : null;
        if (stream is { CanSeek: true })
        {
            stream.Dispose();
            return null;
        }

        return stream;
    }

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

    // macOS also takes é and e with an accent for one letter.
    private static bool AreAlike(string first, string second) =>
        string.Equals(first.Normalize(), second.Normalize(), StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether two spellings of an existing path part in some folder that lists both.</summary>
    private static bool AreApart(string first, string second)
    {
        if (Path.GetDirectoryName(first) is not { } folder || Path.GetDirectoryName(second) is not { } other)
        {
            return false;
        }

        string[] names = [Path.GetFileName(first), Path.GetFileName(second)];
        return AreApart(folder, other)
            || (
                names[0] != names[1]
                && Directory.EnumerateFileSystemEntries(folder).Count(one => names.Contains(Path.GetFileName(one))) == 2
            );
    }

    private static bool IsDevice(string path) =>
        path.Split('/') is ["", "dev", not "shm", ..] or ["", "proc", _, "fd", _]
        || path.StartsWith(@"\\.\", StringComparison.Ordinal);
}
