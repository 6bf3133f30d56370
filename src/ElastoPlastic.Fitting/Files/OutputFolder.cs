namespace ElastoPlastic.Fitting.Files;

/// <summary>A finished file, still in memory.</summary>
internal sealed record OutputFile(string Name, byte[] Content)
{
    public static OutputFile Text(string name, string text) => new(name, AtomicFile.Utf8.GetBytes(text));
}

/// <summary>
/// Replaces the files of a report together. Only files that an earlier report wrote are ever removed.
/// </summary>
internal static class OutputFolder
{
    private const string Manifest = ".epfit-files";

    /// <summary>
    /// Writes these files. A name may be a full path outside the folder, as that of the report's model is.
    /// </summary>
    /// <param name="folder">The report's folder.</param>
    /// <param name="files">The files.</param>
    /// <param name="inputs">Files that are neither replaced nor removed, whoever wrote them.</param>
    public static void Write(string folder, IReadOnlyList<OutputFile> files, IReadOnlyList<string>? inputs = null)
    {
        string[] names = [.. files.Select(file => file.Name).Where(name => !Path.IsPathRooted(name))];
        string[] paths = [.. files.Select(file => Path.Combine(folder, file.Name))];
        Array.ForEach(paths, path => AtomicFile.Protect(path, inputs ?? []));
        List<Draft> drafts = [];
        try
        {
            string[] stale = [.. Listed(folder).Except(names).Select(name => Path.Combine(folder, name))];

            // Whatever can fail, such as a full disk, fails while drafting, before any earlier file is touched.
            foreach (OutputFile file in files.Append(OutputFile.Text(Manifest, string.Join('\n', names))))
            {
                string target = AtomicFile.Resolve(Path.Combine(folder, file.Name));
                if (Directory.Exists(target))
                {
                    throw new InputException(target, "a folder has this name", "Move it away.");
                }

                using FileStream? pipe = AtomicFile.OpenPipe(target);
                pipe?.Write(file.Content);
                if (pipe is null)
                {
                    drafts.Add(Draft.Write(target, stream => stream.Write(file.Content)));
                }
            }

            drafts.ForEach(draft => draft.Commit());
            string[] kept = [.. paths, .. inputs ?? []];
            foreach (string path in stale.Where(path => !kept.Any(other => AtomicFile.AreSame(path, other))))
            {
                File.Delete(path);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw AtomicFile.CannotWrite(folder, error);
        }
        finally
        {
            drafts.ForEach(draft => draft.Dispose());
        }
    }

    /// <summary>Removes the files that a report wrote, and the folder if nothing else is in it.</summary>
    public static void Remove(string folder)
    {
        if (Listed(folder) is { Length: > 0 } names)
        {
            Array.ForEach([.. names, Manifest], name => File.Delete(Path.Combine(folder, name)));
            if (!Directory.EnumerateFileSystemEntries(folder).Any())
            {
                Directory.Delete(folder);
            }
        }
    }

    /// <summary>Whether the folder still has every file that the last report wrote.</summary>
    public static bool IsWhole(string folder) =>
        Listed(folder) is { Length: > 0 } names && names.All(name => File.Exists(Path.Combine(folder, name)));

    /// <summary>The names of the files that the last report wrote into the folder.</summary>
    public static string[] Listed(string folder) =>
        Path.Combine(folder, Manifest) is var path && File.Exists(path)
            ?
            [
                .. File.ReadAllLines(path)
                    .Where(name => name is not ("" or "." or "..") && name == Path.GetFileName(name)),
            ]
            : [];
}
