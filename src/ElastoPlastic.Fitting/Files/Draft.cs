namespace ElastoPlastic.Fitting.Files;

/// <summary>
/// The new content of a file, under a hidden name in the same folder, since a rename is atomic only within one file
/// system. A draft is locked while it lives, so one that is not locked was left by a run that was killed.
/// </summary>
internal sealed class Draft : IDisposable
{
    private const string Prefix = ".epfit-";
    private const string Suffix = ".tmp";

    private static readonly HashSet<string> Cleared = [];

    private readonly string _target;
    private readonly string _path;
    private readonly FileStream _stream;

    private Draft(string target)
    {
        _target = target;
        _path = Path.Combine(Path.GetDirectoryName(target)!, $"{Prefix}{Guid.NewGuid():N}{Suffix}");
        _stream = new FileStream(_path, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16);
    }

    /// <summary>Writes a draft for the file of this full path, with the mode of the file that is there.</summary>
    public static Draft Write(string target, Action<Stream> write)
    {
        string folder = Directory.CreateDirectory(Path.GetDirectoryName(target)!).FullName;

        // Once for each folder, as a sweep writes thousands of files into one. Other threads wait, since a new draft
        // is not locked in its first instant, and would look abandoned.
        lock (Cleared)
        {
            if (Cleared.Add(folder))
            {
                ClearAbandoned(folder);
            }
        }

        Draft draft = new(target);
        try
        {
            draft.TakeMode();
            write(draft._stream);
            draft._stream.Flush(flushToDisk: true);
            return draft;
        }
        catch
        {
            draft.Dispose();
            throw;
        }
    }

    /// <summary>Deletes the drafts in a folder that no running program holds.</summary>
    public static void ClearAbandoned(string folder)
    {
        static bool IsDraft(string path) =>
            Guid.TryParseExact(Path.GetFileName(path)[Prefix.Length..^Suffix.Length], "N", out _);
        EnumerationOptions hidden = new() { AttributesToSkip = FileAttributes.ReparsePoint };
        string[] paths = Directory.Exists(folder) ? Directory.GetFiles(folder, $"{Prefix}*{Suffix}", hidden) : [];
        foreach (string path in paths.Where(IsDraft))
        {
            try
            {
                new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
                File.Delete(path);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // Another run is writing it, or it is another user's.
            }
        }
    }

    /// <summary>Puts the draft in the place of its file.</summary>
    public void Commit()
    {
        // Windows renames no open file, and only Replace keeps the permissions there.
        if (OperatingSystem.IsWindows())
        {
            _stream.Dispose();
            if (File.Exists(_target))
            {
                File.Replace(_path, _target, null, ignoreMetadataErrors: true);
                return;
            }
        }

        File.Move(_path, _target, overwrite: true);
    }

    public void Dispose()
    {
        try
        {
            _stream.Dispose();
        }
        finally
        {
            File.Delete(_path);
        }
    }

    private void TakeMode()
    {
        try
        {
            if (!OperatingSystem.IsWindows() && File.Exists(_target))
            {
                File.SetUnixFileMode(_stream.SafeFileHandle, File.GetUnixFileMode(_target));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Some file systems, such as FAT, have no modes to keep.
        }
    }
}
