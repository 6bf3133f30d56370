using System.Globalization;
using ElastoPlastic.Fitting.Fit;
using ElastoPlastic.Fitting.Validate;

namespace ElastoPlastic.Fitting.Tests.Families.Hysteretic;

/// <summary>The public records of loops.tsv, which are read in place.</summary>
public class RealLoopTests
{
    /// <summary>
    /// A cycle's energy is judged if the loop's half height is at least this share of the peak force.
    /// </summary>
    private const double WellAboveNoise = 0.01;

    [SkippableTheory]
    [InlineData("nitinol_diamond_inner_loop.csv")]
    [InlineData("metamaterial_snap_compress.csv")]
    [InlineData("metamaterial_bistable_stretch.csv")]
    [InlineData("spinodoid_compression.csv")]
    [InlineData("shoe_foam_rheometer_gap.txt")]
    [InlineData("cellulose_wet_cyclic_deben.MTR")]
    [InlineData("steel_damper_growing.csv")]
    [InlineData("steel_reversed_resspylab.csv")]
    [InlineData("clt_connection_growing.csv")]
    public void A_real_record_is_fitted_within_its_limit_and_each_loop_has_its_energy(string file)
    {
        Skip.IfNot(Directory.Exists(Repository.Corpus), "The corpus is not beside the checkout.");
        string[] row = File.ReadLines(Path.Combine(Repository.Corpus, "loops.tsv"))
            .Select(line => line.Split('\t'))
            .Single(cells => cells[0] == file);
        string? Option(string name) => row[1].Split(' ').SkipWhile(word => word != name).ElementAtOrDefault(1);
        CyclicRecord record = Read(
            file,
            new ReadOptions
            {
                Displacement = Option("--displacement"),
                Force = Option("--force"),
                DisplacementUnit = Option("--displacement-unit"),
                ForceUnit = Option("--force-unit"),
                Time = Option("--time"),
                TimeUnit = Option("--time-unit"),
            }
        );

        FitResult fit = Fitter.Fit(record, new FitOptions { Law = "hysteretic" });
        var replay = Replay.Of(fit.FittedLaw, record);
        Assert.InRange(100 * replay.Rms, 0, double.Parse(row[4], CultureInfo.InvariantCulture));
        Assert.Empty(fit.Family.Breaches(fit.FittedLaw));
        foreach ((CycleEnergy energy, Cycle cycle) in CycleEnergy.Of(record, replay).Zip(record.Cycles))
        {
            double travel = 2 * (cycle.Peak - record.Deformation[cycle.ValleyRow]);
            if (energy.Measured > WellAboveNoise * replay.PeakForce * travel)
            {
                Assert.InRange(energy.Modelled / energy.Measured, 0.9, 1.1);
            }
        }
    }

    [SkippableFact]
    public void One_law_fits_an_elastomer_at_two_rates_and_in_a_long_hold()
    {
        Skip.IfNot(Directory.Exists(Repository.Corpus), "The corpus is not beside the checkout.");
        string[] tests = ["rate001", "rate005", "relaxation"];
        CyclicRecord[] records = [.. tests.Select(test => Read($"vhb_{test}_stretch3.csv", new ReadOptions()))];

        FitResult fit = Fitter.FitTogether(records, new FitOptions { Law = "hysteretic" });
        Assert.True(fit.FittedLaw.HasRate);
        Assert.All(records, record => Assert.InRange(Replay.Of(fit.FittedLaw, record).Rms, 0, 0.015));

        // Rubber stiffens all the way, though the hold and the ramps of these specimens do not quite agree.
        double[] forces = LawPaths.Forces(fit.FittedLaw, LawFigures.Grid(1.5 * fit.FittedLaw.Range, 151));
        Assert.All(forces.Zip(forces.Skip(1)), pair => Assert.True(pair.Second > 0.99 * pair.First));
    }

    private static CyclicRecord Read(string file, ReadOptions options) =>
        Partitioner.Split(DataFile.Read(Path.Combine(Repository.Corpus, file), options));
}
