using BenchmarkDotNet.Running;

// The first argument names a mode, which gets the other arguments and gives the exit status.
Dictionary<string, Func<string[], int>> modes = new()
{
    ["chain"] = Benchmarks.Chains.ChainBenchmark.Run,
    ["micro"] = rest => BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(rest).Any() ? 0 : 1,
    ["fit"] = ElastoPlastic.Benchmarks.FitBenchmark.Run,
    ["hysteretic"] = ElastoPlastic.Benchmarks.HystereticBenchmark.Run,
    ["radau"] = ElastoPlastic.Benchmarks.RadauBenchmark.Run,
    ["reading"] = ElastoPlastic.Benchmarks.ReadingBenchmark.Run,
};

if (args.Length > 0 && modes.TryGetValue(args[0], out Func<string[], int>? mode))
{
    return mode(args[1..]);
}

Console.Error.WriteLine($"Name one of the benchmarks: {string.Join(", ", modes.Keys)}.");
return 2;
