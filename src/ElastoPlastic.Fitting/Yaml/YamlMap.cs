using ElastoPlastic.Fitting.Text;

namespace ElastoPlastic.Fitting.Yaml;

/// <summary>A YAML map that is read strictly: an unknown or missing key is an error with its place.</summary>
internal sealed record YamlMap(
    string File,
    int Line,
    string Key,
    IReadOnlyList<KeyValuePair<string, YamlValue>> Entries
) : YamlValue(File, Line, Key)
{
    /// <summary>Reads a file that holds one map.</summary>
    public static YamlMap Load(string path) => Parse(YamlReader.ReadText(path), path);

    public static YamlMap Parse(string text, string file) => YamlReader.Parse(text, file);

    /// <summary>Refuses every other key, and suggests the nearest of these.</summary>
    public YamlMap Allow(params string[] keys)
    {
        foreach ((string key, YamlValue value) in Entries)
        {
            if (!keys.Contains(key))
            {
                throw value.Error("this key is not known", Suggestion.For(key, keys));
            }
        }

        return this;
    }

    public YamlValue? Find(string key) => Entries.FirstOrDefault(entry => entry.Key == key).Value;

    public YamlValue Require(string key) =>
        Find(key) ?? throw Error($"the key '{PathTo(key)}' is missing", $"Add '{key}:' with its value.");

    /// <summary>
    /// A copy with the value set at a dotted key such as <c>drive.amplitude</c>. Errors name the value's own place.
    /// </summary>
    public YamlMap With(string dottedKey, YamlValue value)
    {
        string[] parts = dottedKey.Split('.', 2);
        if (parts.Length == 2)
        {
            YamlMap inner = Find(parts[0])?.Map() ?? new YamlMap(value.File, value.Line, value.Key, []);
            value = inner.With(parts[1], value);
        }

        return this with
        {
            Entries = [.. Without(parts[0]).Entries, new(parts[0], value)],
        };
    }

    public YamlMap Without(params string[] keys) =>
        this with
        {
            Entries = [.. Entries.Where(entry => !keys.Contains(entry.Key))],
        };

    private string PathTo(string key) => Key.Length > 0 ? $"{Key}.{key}" : key;
}
