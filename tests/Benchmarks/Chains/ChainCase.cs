namespace Benchmarks.Chains;

/// <summary>A chain of masses of 1 kg under a step, and what is asked of epfit against the C leapfrog.</summary>
/// <param name="Name">Selects it on the command line.</param>
/// <param name="Law">The cells' law.</param>
/// <param name="Cells">N.</param>
/// <param name="Amplitude">Of the step, in m.</param>
/// <param name="Width">Of the step, in s.</param>
/// <param name="Duration">In s.</param>
/// <param name="Aim">How many times faster epfit should be.</param>
/// <param name="PeerStep">Where the search for the leapfrog's longest step starts, in s.</param>
internal sealed record ChainCase(
    string Name,
    BenchmarkLaw Law,
    int Cells,
    double Amplitude,
    double Width,
    double Duration,
    double Aim,
    double PeerStep
)
{
    public static ChainCase Hermite { get; } =
        new("hermite", BenchmarkLaw.Hermite, 5000, 0.014, 0.025, 18, 10, 5.34e-5);

    /// <summary>In all but the second, the wave about reaches the end, so on average half of the cells rest.</summary>
    public static ChainCase[] All { get; } =
    [
        Hermite,
        new("moving", BenchmarkLaw.Hermite, 1000, 0.014, 0.025, 60, 5, 1.88e-5) { Threads = 1 },
        new("linear", BenchmarkLaw.Linear, 5000, 0.014, 0.025, 18, 1.5, 4.5e-5),
        new("plastic", BenchmarkLaw.Plastic, 5000, 0.014, 0.025, 18, 2, 7.8e-5),
        new("power", BenchmarkLaw.Power, 3000, 10, 3, 2700, 3, 1.39e-2),
        new("toda", BenchmarkLaw.Toda, 2000, 3, 2, 1400, 3, 9.33e-4),
        new("toda-ro", BenchmarkLaw.TodaRambergOsgood, 3000, 3, 2, 2400, 3, 6.87e-3),
        new("hysteretic", BenchmarkLaw.Hysteretic, 2000, 0.014, 0.025, 7, 3, 6.08e-5),
        new("creep", BenchmarkLaw.Creeping, 2000, 0.014, 0.025, 7, 3, 6.97e-5),
        new("damped", BenchmarkLaw.Damped, 2000, 0.014, 0.025, 7, 3, 4.22e-4),
    ];

    /// <summary>Those of epfit. A peer has one.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    public string Yaml(Scratch scratch, int samples = 2, string solver = "", double? wall = null) =>
        $$"""
            {{Law.Yaml(scratch)}}
            chain: {cells: {{Cells}}, mass: 1{{(wall is null ? "" : $", wall: {wall}")}} }
            drive: {type: step, amplitude: {{Amplitude}}, width: {{Width}}}
            duration: {{Duration}}
            record: {samples: {{samples}}}
            {{solver}}
            """;
}
