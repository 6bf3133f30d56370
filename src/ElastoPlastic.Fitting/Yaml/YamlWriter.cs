using System.Globalization;
using ElastoPlastic.Fitting.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace ElastoPlastic.Fitting.Yaml;

/// <summary>Writes one YAML map through YamlDotNet's emitter, which quotes whatever a user's text needs.</summary>
internal sealed class YamlWriter
{
    private readonly Emitter emitter;

    private YamlWriter(TextWriter text) =>
        emitter = new Emitter(
            text,
            EmitterSettings.Default.WithBestWidth(int.MaxValue).WithIndentedSequences().WithNewLine("\n")
        );

    public static string Document(Action<YamlWriter> entries)
    {
        using StringWriter text = new(CultureInfo.InvariantCulture) { NewLine = "\n" };
        YamlWriter writer = new(text);
        writer.emitter.Emit(new StreamStart());
        writer.emitter.Emit(new DocumentStart());
        writer.Map(() => entries(writer));
        writer.emitter.Emit(new DocumentEnd(isImplicit: true));
        writer.emitter.Emit(new StreamEnd());
        return text.ToString();
    }

    /// <summary>A key, or a word of the product's own.</summary>
    public YamlWriter Word(string word) => Emit(new Scalar(word));

    /// <summary>A user's text, always in quotes, so that no reader takes it for a number or a tag.</summary>
    public YamlWriter Text(string text) =>
        Emit(new Scalar(default, default, text, ScalarStyle.DoubleQuoted, true, true));

    /// <summary>Round-trip digits. YAML 1.1 readers such as PyYAML take 1E-05 for text unless it has a point.</summary>
    public YamlWriter Number(double value)
    {
        string digits = value == 0 && double.IsNegative(value) ? "-0.0" : CsvText.Number(value);
        return Word((digits.Contains('.') ? digits : digits.Replace("E", ".0E")).Replace('E', 'e'));
    }

    public YamlWriter Map(Action entries, bool inline = false)
    {
        Emit(new MappingStart(default, default, true, inline ? MappingStyle.Flow : MappingStyle.Block));
        entries();
        return Emit(new MappingEnd());
    }

    public YamlWriter List<T>(IEnumerable<T> items, Action<T> write, bool inline = false)
    {
        Emit(new SequenceStart(default, default, true, inline ? SequenceStyle.Flow : SequenceStyle.Block));
        foreach (T item in items)
        {
            write(item);
        }

        return Emit(new SequenceEnd());
    }

    public YamlWriter Numbers(params IEnumerable<double> values) => List(values, value => Number(value), inline: true);

    /// <summary>Writes a value as it was read.</summary>
    public YamlWriter Copy(YamlValue value) =>
        value switch
        {
            YamlMap map => Map(
                () => map.Entries.ToList().ForEach(entry => Word(entry.Key).Copy(entry.Value)),
                inline: true
            ),
            { Items: { } items } => List(items, item => Copy(item), inline: true),
            _ => Word(value.Scalar!),
        };

    private YamlWriter Emit(ParsingEvent item)
    {
        emitter.Emit(item);
        return this;
    }
}
