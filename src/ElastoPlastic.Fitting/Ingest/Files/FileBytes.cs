namespace ElastoPlastic.Fitting.Ingest.Files;

/// <summary>Reads a data file once, so that its hash and its numbers come from the same bytes.</summary>
internal static class FileBytes
{
    public static ArraySegment<byte> Read(string path)
    {
        if (Directory.Exists(path))
        {
            throw new InputException(path, "this is a folder", "Name a data file in it.");
        }

        try
        {
            // The program that wrote the file may still have it open.
            using FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            ArraySegment<byte> bytes = ReadAll(file, path);
            return bytes.Count > 0 ? bytes : throw Empty(path);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException(path, "there is no such file", "Check its name and folder.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                path,
                $"the file cannot be read ({error.Message.TrimEnd('.')})",
                "Check its permissions."
            );
        }
    }

    public static InputException Empty(string path) =>
        new(path, "the file is empty", "Save it again, with a displacement and a force column.");

    // A pipe has no length, so the buffer can grow.
    private static ArraySegment<byte> ReadAll(FileStream file, string path)
    {
        long length = file.CanSeek ? file.Length : 0;
        byte[] buffer = [];
        int filled = 0;
        while (filled == buffer.Length)
        {
            if (Math.Max(length, filled) > DataLimits.FileBytes)
            {
                throw DataLimits.Exceeded(path, "the file is larger than", DataLimits.FileBytes, "bytes");
            }

            long size = Math.Min(Math.Max(length, 2L * filled + 4096), DataLimits.FileBytes) + 1;
            byte[] larger = GC.AllocateUninitializedArray<byte>((int)size);
            buffer.CopyTo(larger, 0);
            buffer = larger;
            filled += file.ReadAtLeast(buffer.AsSpan(filled), buffer.Length - filled, throwOnEndOfStream: false);
        }

        return new ArraySegment<byte>(buffer, 0, filled);
    }
}
