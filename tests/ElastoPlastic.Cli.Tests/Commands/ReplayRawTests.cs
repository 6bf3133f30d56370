using ElastoPlastic.Fitting;

namespace ElastoPlastic.Cli.Tests;

public sealed class ReplayRawTests : IDisposable
{
    private readonly Workspace project = new();

    public void Dispose() => project.Dispose();

    [Fact]
    public void Raw_rows_keep_their_sign_where_a_replay_would_flip_them()
    {
        KnownLaw known = new();
        ModelFile.Save(new Model(known.Law), project.PathOf("law.yaml"));
        project.Write("negative.csv", known.Csv(perLength: -1, perForce: -1));

        double[][] flipped = Csv.Numbers(project.Epfit("replay", "law.yaml", "negative.csv").Output);
        double[][] raw = Csv.Numbers(project.Epfit("replay", "law.yaml", "negative.csv", "--raw").Output);

        Assert.All(flipped, row => Assert.Equal(row[1], row[2], 1e-9));
        Assert.Equal(known.History().Select(row => -row.Delta), raw.Select(row => row[0]));
        // As it stands, the record only pulls, and a new cell pulls with its initial stiffness.
        Assert.All(raw, row => Assert.Equal(known.Stiffness * row[0], row[2], 1e-9));
    }
}
