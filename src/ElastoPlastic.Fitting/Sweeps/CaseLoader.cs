using System.Collections.Concurrent;
using System.Text;
using ElastoPlastic.Fitting.Files;
using ElastoPlastic.Fitting.Models;
using ElastoPlastic.Fitting.Quantities;
using ElastoPlastic.Fitting.Scenarios;
using ElastoPlastic.Fitting.Yaml;
using ElastoPlastic.Mechanics;

namespace ElastoPlastic.Fitting.Sweeps;

/// <summary>A case that is ready to run.</summary>
/// <param name="Scenario">Its run.</param>
/// <param name="Units">The units for its messages.</param>
/// <param name="Hash">The hash of the program, the scenario's keys and the content of each file that they name.</param>
internal sealed record LoadedCase(Scenario Scenario, ModelUnits Units, string Hash);

/// <summary>Turns the cases of a sweep into scenarios. It may be used from several threads.</summary>
internal sealed class CaseLoader
{
    private static readonly string Program =
        $"{typeof(Law).Module.ModuleVersionId} {typeof(Sweep).Module.ModuleVersionId}";

    private readonly Sweep _sweep;
    private readonly Action<Model, string> _vet;
    private readonly (Model Model, string Hash)[] _models;
    private readonly ConcurrentDictionary<string, Lazy<bool>> _vetted = new();
    private readonly ConcurrentDictionary<string, bool> _warnings = new();

    /// <summary>Opens the sweep's models.</summary>
    /// <param name="sweep">The sweep.</param>
    /// <param name="vet">Gets each model once, with its path, and may refuse it.</param>
    public CaseLoader(Sweep sweep, Action<Model, string> vet)
    {
        (_sweep, _vet) = (sweep, vet);
        _models = [.. sweep.Models.Select(name => Open(name.FilePath()))];
    }

    /// <summary>What reading the scenarios has assumed so far.</summary>
    public IEnumerable<string> Warnings => _warnings.Keys.Order(StringComparer.Ordinal);

    /// <summary>Every file that the sweep or one of its cases reads. It opens the cases that may name others.</summary>
    public IReadOnlyList<string> Files(CancellationToken cancellation)
    {
        // A quantity names no file, so one of its values does for all that are valid.
        bool[] quantity = [.. _sweep.Axes.Select(axis => axis.Values.All(one => SweepAxis.Number(one) is not null))];
        IEnumerable<string> named = Enumerable
            .Range(0, _sweep.Cases)
            .Select(_sweep.Case)
            .GroupBy(one => string.Join(',', one.Choices.Where((_, k) => !quantity[k])))
            .SelectMany(alike => alike.Select(FilesOf).FirstOrDefault(files => files is not null) ?? []);
        return [.. _sweep.Files.Union(named)];

        IEnumerable<string>? FilesOf(SweepCase one)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                return ScenarioFile.Read(_sweep.Keys(one), ModelOf(one).Model?.FittedLaw).Files;
            }
            catch (InputException)
            {
                return null;
            }
        }
    }

    /// <exception cref="InputException">The scenario is refused with this case's values.</exception>
    public LoadedCase Load(SweepCase one)
    {
        (Model? model, string modelHash) = ModelOf(one);
        YamlMap keys = _sweep.Keys(one);
        LoadedScenario loaded = ScenarioFile.Read(keys, model?.FittedLaw);
        foreach ((string path, Model own) in loaded.Models)
        {
            _ = _vetted.GetOrAdd(path, new Lazy<bool>(() => Vet(own, path))).Value;
        }

        foreach (string warning in loaded.Warnings)
        {
            _warnings[warning] = true;
        }

        StringBuilder content = new($"{Program}\n{modelHash}\n");
        Append(content, model is null ? keys : keys.Without("model", "law"));
        content.AppendJoin('\n', loaded.Files.Skip(1).Select(Stamp.HashOf));
        model ??= loaded.Models.FirstOrDefault()?.Model;
        ModelUnits units = model is null ? new ModelUnits(Scale.Plain, Scale.Plain) : model.Units;
        return new LoadedCase(loaded.Scenario, units, Hash(content.ToString()));
    }

    private (Model? Model, string Hash) ModelOf(SweepCase one) => _models.Length > 0 ? _models[one.Model] : (null, "");

    private (Model, string) Open(string path)
    {
        Model model = ModelFile.Load(path);
        Vet(model, path);
        return (model, Hash(ModelWriter.Write(model)));
    }

    private bool Vet(Model model, string path)
    {
        _vet(model, path);
        return true;
    }

    private static string Hash(string text) => Stamp.HashOf(AtomicFile.Utf8.GetBytes(text));

    // Comments, layout and the order of keys make no result stale.
    private static void Append(StringBuilder content, YamlValue value)
    {
        content.Append('(').Append(value.Scalar?.Length).Append(':').Append(value.Scalar);
        IEnumerable<KeyValuePair<string, YamlValue>> entries = (value as YamlMap)?.Entries ?? [];
        foreach ((string key, YamlValue inner) in entries.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            Append(content.Append(key), inner);
        }

        foreach (YamlValue item in value.Items ?? [])
        {
            Append(content, item);
        }

        content.Append(')');
    }
}
