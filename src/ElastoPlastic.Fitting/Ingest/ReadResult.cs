using System.Collections.Immutable;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using ElastoPlastic.Fitting.Ingest.Choice;
using ElastoPlastic.Fitting.Ingest.Files;
using ElastoPlastic.Fitting.Ingest.Tables;
using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Ingest;

/// <summary>What reading a file found, as far as it came. It ends with a record or with a refusal.</summary>
internal sealed class ReadResult
{
    private readonly string _path;
    private readonly ReadOptions _options;
    private List<DataSeries> _series = [];
    private List<string> _fileWarnings = [];
    private DataSeries? _chosen;
    private Task<string>? _sha256;

    private ReadResult(string path, ReadOptions options) => (_path, _options) = (path, options);

    /// <summary>The table that was read, or the first of several; null if the file has none.</summary>
    public RawTable? Table { get; private set; }

    /// <summary>The rows of the chosen series, or of the table if none is chosen.</summary>
    public int Rows => Record?.Force.Length ?? _chosen?.Count ?? Table?.Rows ?? 0;

    public ImmutableArray<SeriesInfo> Series =>
        [.. _series.Select((series, k) => new SeriesInfo(k + 1, series.Label, series.Count, [.. series.Parameters]))];

    /// <summary>The number of the chosen series, from 1; null if none is chosen.</summary>
    public int? SeriesNumber { get; private set; }

    public ChosenColumn? Displacement { get; private set; }

    public ChosenColumn? Force { get; private set; }

    /// <summary>The column of the time; null if the record has none.</summary>
    public ChosenColumn? Time { get; private set; }

    public List<string> Warnings { get; } = [];

    public Record? Record { get; private set; }

    public InputException? Refusal { get; private set; }

    /// <summary>Reads the file. Bad input ends up in <see cref="Refusal"/>.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">What the user said about it.</param>
    /// <param name="hash">Whether the record needs the file's SHA-256.</param>
    public static ReadResult Of(string path, ReadOptions options, bool hash = false)
    {
        ReadResult read = new(path, options);
        return read.Guarded(() =>
        {
            ArraySegment<byte> bytes = FileBytes.Read(path);
            read._sha256 = hash ? Task.Run(() => Convert.ToHexStringLower(SHA256.HashData(bytes))) : null;
            read.FindSeries(Tables(bytes, path, options, read._fileWarnings));
            read.Read();
        });
    }

    /// <summary>Another series of the same file, which is not parsed again.</summary>
    /// <param name="number">Its number, from 1.</param>
    public ReadResult OfSeries(int number)
    {
        ReadResult read = new(_path, _options with { Series = number })
        {
            Table = Table,
            _series = _series,
            _sha256 = _sha256,
            _fileWarnings = _fileWarnings,
        };
        return read.Guarded(read.Read);
    }

    /// <summary>The tables of measurements in a file; at least one.</summary>
    public static List<RawTable> Tables(
        ArraySegment<byte> bytes,
        string path,
        ReadOptions options,
        List<string> warnings
    )
    {
        bool workbook = Workbook.Matches(bytes);
        if (!workbook && options.Sheet is not null)
        {
            warnings.Add("--sheet has no effect, since the file is text and not a workbook.");
        }

        List<RawSheet> sheets = workbook
            ? Workbook.Read(bytes, path, options.Sheet)
            : [TextSheet.Read(EncodedText.From(bytes, path), path)];
        List<RawTable> tables =
        [
            .. sheets.SelectMany(TableAssembler.Assemble).SelectMany(table => ComsolData.Histories(table, options)),
        ];
        if (tables.Count == 0)
        {
            throw new InputException(
                workbook && options.Sheet is not null ? $"{path}, sheet '{options.Sheet}'" : path,
                "there are no rows of numbers",
                "Save a table with one row for each point, and a displacement and a force column."
            );
        }

        tables = TableChoice.Choose(tables, options, warnings);
        tables.ForEach(table => HeaderCheck.Settle(table, options));
        return tables;
    }

    private ReadResult Guarded(Action read)
    {
        try
        {
            read();
        }
        catch (InputException refusal)
        {
            Refusal = refusal;
        }

        return this;
    }

    private void FindSeries(List<RawTable> tables)
    {
        Table = tables[0];
        _series = [.. tables.Select(DataSeries.Whole).SelectMany(SideBySide.Split).SelectMany(StackedSeries.ByColumns)];
        if (_series is [var only] && TryColumns(only, [], out int displacement, out int force) is null)
        {
            _series = Restarts.Split(only, displacement, force);
        }
    }

    private void Read()
    {
        Warnings.AddRange(_fileWarnings);
        _chosen = ChooseSeries();
        SeriesNumber = _chosen is null ? null : _series.IndexOf(_chosen) + 1;
        DataSeries series = _chosen ?? _series[0];
        RawTable table = Table = series.Table;
        TableEdges.Check(table);
        Warnings.AddRange(table.Sheet.Warnings.Concat(table.Warnings));

        InputException? refusal = TryColumns(series, Warnings, out int displacement, out int force);
        Displacement =
            displacement < 0
                ? null
                : ChosenColumn.For(table, displacement, RecordAxis.Displacement(_options), Warnings);
        Force = force < 0 ? null : ChosenColumn.For(table, force, RecordAxis.Force(_options), Warnings);
        if (refusal is not null || _chosen is null || table.Fault is not null)
        {
            throw table.Fault ?? refusal ?? WhichSeries($"the file holds {_series.Count} series");
        }

        if (table.Sheet.GuessedEncoding is { } page && !Ascii.IsValid(Displacement!.Heading.Name + Force!.Heading.Name))
        {
            Warnings.Add(
                $"The file is not UTF-8, and its names were read as {page}. If they look wrong, save it as UTF-8."
            );
        }

        ImmutableArray<double>[] values = SeriesValues.Take(series, [Displacement!, Force!], Warnings);
        List<string> timeWarnings = [];
        TimeChoice? time = TimeChoice.Of(series, RecordAxis.Time(_options), [Displacement!, Force!], timeWarnings);
        Time = time?.Column;
        Record = new Record(Path.GetFileName(_path), values[0], values[1])
        {
            Time = ImmutableCollectionsMarshal.AsImmutableArray(time?.Clock.Seconds ?? []),
            TimeWarnings = [.. timeWarnings],
            Sha256 = _sha256?.Result,
            Warnings = [.. Warnings],
            Parameters = [.. series.Parameters],
            DisplacementHasUnit = Displacement!.Unit is not null,
            ForceHasUnit = Force!.Unit is not null,
            Reading = _options with
            {
                Displacement = Option(series, displacement),
                Force = Option(series, force),
                DisplacementUnit = Displacement.Unit?.Symbol,
                ForceUnit = Force.Unit?.Symbol,
                Time = Time is null ? _options.Time : Option(series, Time.Index),
                TimeUnit = Time?.Unit?.Symbol,
                Series = _series.Count > 1 ? SeriesNumber : _options.Series,
            },
        };
    }

    private DataSeries? ChooseSeries()
    {
        if (_options.Series is { } number)
        {
            return number >= 1 && number <= _series.Count
                ? _series[number - 1]
                : throw WhichSeries($"there is no series {number}");
        }

        // Columns that only one series has choose that series.
        bool Has(DataSeries series, string? column) => column is null || ColumnChoice.Named(series, column).Count > 0;
        return _series.Count == 1 ? _series[0]
            : _series.FindAll(series => Has(series, _options.Displacement) && Has(series, _options.Force)) is [var only]
                ? only
            : null;
    }

    private InputException WhichSeries(string cause)
    {
        string option = _series.Exists(series => series.Table.Sheet != _series[0].Table.Sheet)
            ? "--sheet NAME or --series N"
            : "--series N";
        IEnumerable<string> list = Series.Select(series => $"{series.Number} ({series.Label})");
        return new InputException(_path, cause, $"Choose one with {option}: {Prose.List(list)}.");
    }

    /// <summary>
    /// Looks for both columns, so that one is shown even if the other is in doubt. A missing one is -1.
    /// </summary>
    private InputException? TryColumns(DataSeries series, List<string> warnings, out int displacement, out int force)
    {
        InputException? refusal = null;
        int Choose(RecordAxis axis, int taken)
        {
            try
            {
                return ColumnChoice.Choose(series, axis, [taken], warnings);
            }
            catch (InputException error)
            {
                refusal = refusal is null
                    ? error
                    : new InputException(
                        refusal.Place,
                        $"{refusal.Cause}, and {error.Cause}",
                        ColumnChoice.BothRemedy(series)
                    );
                return -1;
            }
        }

        displacement = Choose(RecordAxis.Displacement(_options), -1);
        force = Choose(RecordAxis.Force(_options), displacement);
        return refusal;
    }

    /// <summary>The word that chooses this column again: its name if that is enough, else its number.</summary>
    private static string Option(DataSeries series, int column)
    {
        string name = series.Table.Columns[column].Stem;
        return ColumnChoice.Named(series, name) is [var only] && only == column
            ? name
            : (column + 1).ToString(CultureInfo.InvariantCulture);
    }
}
