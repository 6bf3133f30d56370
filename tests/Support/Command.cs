using System.Diagnostics;

namespace ElastoPlastic.Testing;

/// <summary>What a finished process left.</summary>
internal sealed record Command(int Exit, string Output, string Errors)
{
    /// <summary>Runs the `epfit` that was built beside the tests, as a user would.</summary>
    public static Command Epfit(string folder, params string[] arguments) =>
        Run(Path.Combine(AppContext.BaseDirectory, "epfit"), folder, arguments);

    /// <summary>The path of an installed program, or null.</summary>
    public static string? Find(string name) =>
        Environment
            .GetEnvironmentVariable("PATH")!
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);

    public static Command Run(
        string program,
        string folder,
        IEnumerable<string> arguments,
        params (string Name, string Value)[] environment
    )
    {
        ProcessStartInfo start = new(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach ((string name, string value) in environment)
        {
            start.Environment[name] = value;
        }

        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Command(process.ExitCode, output, errors.Result);
    }
}
