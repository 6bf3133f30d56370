using System.Collections.Immutable;
using ElastoPlastic.Fitting.Ingest;

namespace ElastoPlastic.Fitting;

/// <summary>Reads the data files of finite-element programs and test machines.</summary>
public static class DataFile
{
    /// <summary>Reads one force-displacement history, in SI.</summary>
    /// <exception cref="InputException">The file is unreadable, or it is not clear what to read from it.</exception>
    public static Record Read(string path, ReadOptions? options = null)
    {
        ReadResult read = ReadResult.Of(path, options ?? new(), hash: true);
        return read.Record ?? throw read.Refusal!;
    }

    /// <summary>Every column of a file that holds one table, in SI. All of them must be numbers throughout.</summary>
    internal static ImmutableArray<DataColumn> ReadColumns(string path) => ColumnTable.Read(path).All();
}
