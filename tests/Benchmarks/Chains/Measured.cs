using System.Diagnostics;

namespace Benchmarks.Chains;

/// <summary>A whole process, from its start to its exit.</summary>
internal sealed record Measured(double Seconds, double Megabytes, string Output)
{
    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public static Measured Run(
        string program,
        IEnumerable<string> arguments,
        string folder = "",
        bool watchMemory = false,
        int? threads = null
    )
    {
        ProcessStartInfo start = new(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        if (threads is not null)
        {
            start.Environment["DOTNET_PROCESSOR_COUNT"] = $"{threads}";
        }

        Stopwatch clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(),
            errors = process.StandardError.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(watchMemory ? 2 : Timeout.Infinite))
        {
            peak = Math.Max(peak, PeakBytes(process));
        }

        double seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new Measured(seconds, peak / 1e6, output.Result)
            : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed: {errors.Result}");
    }

    public static double Median(IEnumerable<Measured> runs) => Median(runs.Select(run => run.Seconds));

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just exited.
            return 0;
        }
    }
}
