using System.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace ElastoPlastic.Fitting.Yaml;

/// <summary>
/// Builds <see cref="YamlValue"/>s from YamlDotNet's events, within limits on size, depth and aliases.
/// </summary>
internal sealed class YamlReader
{
    public const int MaxBytes = 32 << 20;
    public const int MaxDepth = 32;

    /// <summary>Counts each alias as all that it stands for, which stops a file that expands without bound.</summary>
    public const int MaxValues = 4_000_000;

    private readonly Dictionary<AnchorName, (YamlValue Value, int Size)> anchors = [];
    private readonly Parser parser;
    private readonly string file;
    private int values;

    private YamlReader(string text, string file) => (parser, this.file) = (new Parser(new StringReader(text)), file);

    public static string ReadText(string path)
    {
        try
        {
            using FileStream stream = File.OpenRead(path);
            using MemoryStream bytes = new();
            byte[] block = new byte[1 << 16];
            for (int count; (count = stream.Read(block)) > 0;)
            {
                bytes.Write(block, 0, count);
                if (bytes.Length > MaxBytes)
                {
                    throw new InputException(
                        path,
                        "the file is above the limit of 32 MB for YAML",
                        "Check that this is the right file."
                    );
                }
            }

            // A byte-order mark wins. Without one, bytes that are no UTF-8 come from a Windows editor.
            bool utf8 = System.Text.Unicode.Utf8.IsValid(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
            bytes.Position = 0;
            return new StreamReader(bytes, utf8 ? Encoding.UTF8 : Encoding.Latin1).ReadToEnd();
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException(path, "there is no such file", "Check the path.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = Directory.Exists(path) ? "this is a folder" : "the file cannot be read";
            throw new InputException(path, cause, "Give a YAML file that you may read.");
        }
    }

    public static YamlMap Parse(string text, string file)
    {
        YamlReader reader = new(text, file);
        try
        {
            return reader.Document();
        }
        catch (Exception error)
            when (error is YamlException or InvalidOperationException or ArgumentException or FormatException)
        {
            long line = (error as YamlException)?.Start.Line ?? reader.parser.Current?.End.Line ?? 1;
            if (error.Message.Contains(" tab ", StringComparison.Ordinal) && TabbedLine(text, line) is > 0 and int at)
            {
                throw new YamlValue(file, at, "").Error(
                    "this line is indented with a tab, which YAML does not allow",
                    "Indent it with spaces."
                );
            }

            string detail = error is YamlException ? $" ({error.Message.TrimEnd('.')})" : "";
            throw new YamlValue(file, (int)line, "").Error(
                "this is not valid YAML" + detail,
                "Check the brackets, quotes and indentation here, or restore the file."
            );
        }
    }

    // The parser names the line where the map or value began, which may be far above the tab.
    private static int TabbedLine(string text, long from)
    {
        static bool IsTabbed(string line) =>
            line.TrimStart(' ').StartsWith('\t') && line.Trim() is not ("" or ['#', ..]);
        string[] lines = text.ReplaceLineEndings("\n").Split('\n');
        return 1 + Array.FindIndex(lines, (int)Math.Clamp(from - 1, 0, lines.Length), IsTabbed);
    }

    private YamlMap Document()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            return new YamlMap(file, 1, "", []);
        }

        YamlValue root = Value("", 0, null);
        parser.Consume<DocumentEnd>();
        while (parser.TryConsume<DocumentStart>(out DocumentStart? next))
        {
            if (Value("", 0, null).Scalar != "")
            {
                throw new YamlValue(file, (int)next.Start.Line, "").Error(
                    "a second document starts here",
                    "Keep one in each file."
                );
            }

            parser.Consume<DocumentEnd>();
        }

        return root.Scalar == ""
            ? new YamlMap(file, 1, "", [])
            : root as YamlMap
                ?? throw root.Error(
                    "this is no YAML file of keys with values",
                    "Give a model, study, scenario or sweep here, as --help shows."
                );
    }

    private YamlValue Value(string key, int depth, int? keyLine)
    {
        ParsingEvent start = parser.Consume<ParsingEvent>();
        YamlValue here = new(file, keyLine ?? (int)start.Start.Line, key);
        int before = values;
        Count(1, here);
        if (depth > MaxDepth)
        {
            throw (here with { Key = "" }).Error(
                $"the nesting is above the limit of {MaxDepth} levels",
                "Flatten the file."
            );
        }

        YamlValue value = start switch
        {
            Scalar scalar => here with { Scalar = scalar.Value },
            SequenceStart => here with { Items = Items(key, depth) },
            MappingStart => new YamlMap(file, here.Line, key, Entries(key, depth)),
            AnchorAlias alias when anchors.TryGetValue(alias.Value, out (YamlValue Value, int Size) target) => Count(
                target.Size,
                target.Value with
                {
                    Line = here.Line,
                    Key = key,
                }
            ),
            _ => throw here.Error("this alias has no anchor before it", "Write the value out."),
        };
        if (start is NodeEvent { Anchor.IsEmpty: false } node)
        {
            anchors[node.Anchor] = (value, values - before);
        }

        return value;
    }

    private List<YamlValue> Items(string key, int depth)
    {
        List<YamlValue> items = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Value(key, depth + 1, null));
        }

        return items;
    }

    private List<KeyValuePair<string, YamlValue>> Entries(string path, int depth)
    {
        List<KeyValuePair<string, YamlValue>> entries = [],
            merged = [];
        HashSet<string> seen = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            YamlValue name = Value(path, depth + 1, null);
            string key = name.Text();
            YamlValue value = Value(path.Length > 0 ? $"{path}.{key}" : key, depth + 1, name.Line);
            if (key == "<<")
            {
                merged.AddRange(value.OneOrMore().SelectMany(map => map.Map().Entries));
            }
            else
            {
                entries.Add(
                    seen.Add(key) ? new(key, value) : throw value.Error("this key is given twice", "Remove one.")
                );
            }
        }

        entries.AddRange(merged.Where(entry => seen.Add(entry.Key)));
        return entries;
    }

    private YamlValue Count(int more, YamlValue value) =>
        (values += more) <= MaxValues
            ? value
            : throw value.Error(
                $"with its aliases expanded, the file is above the limit of {MaxValues} values",
                "Remove the nested aliases."
            );
}
