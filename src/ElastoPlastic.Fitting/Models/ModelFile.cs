using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Yaml;

namespace ElastoPlastic.Fitting;

/// <summary>Saves and opens model files. A saved law reads back bit for bit.</summary>
public static class ModelFile
{
    internal const string Format = "epfit-model";

    /// <summary>The latest format version. A family writes the earliest that holds its law.</summary>
    internal const int Version = 2;

    /// <summary>Opens a model.</summary>
    /// <exception cref="InputException">The file is missing, damaged, or of a later format version.</exception>
    public static Model Load(string path) => ModelReader.Read(YamlMap.Load(path));

    /// <summary>Writes a model atomically. The same model gives the same bytes.</summary>
    public static void Save(Model model, string path) => AtomicFile.WriteText(path, ModelWriter.Write(model));
}
