using ElastoPlastic.Fitting.Yaml;

namespace ElastoPlastic.Fitting.Scenarios;

/// <summary>Opens the files that a scenario names, and keeps the list of them.</summary>
internal sealed class ScenarioSources(string scenario)
{
    private readonly Dictionary<string, Model> opened = [];

    public List<string> Files { get; } = [scenario];

    public List<LoadedModel> Models { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>The path of the file that a key names.</summary>
    public string Find(YamlValue name, string remedy)
    {
        string path = name.FilePath();
        Files.Add(File.Exists(path) ? path : throw name.Error($"there is no file '{path}'", remedy));
        return path;
    }

    /// <summary>The same file gives the same instance, so that solvers see equal cells as equal.</summary>
    public Model Open(YamlValue name)
    {
        string fullPath = Path.GetFullPath(name.FilePath());
        if (!opened.TryGetValue(fullPath, out Model? model))
        {
            string path = Find(name, "Fit the model first, or give its path from the folder of this file.");
            opened[fullPath] = model = ModelFile.Load(path);
            Models.Add(new LoadedModel(path, model));
        }

        return model;
    }
}
