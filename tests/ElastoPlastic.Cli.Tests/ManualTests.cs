using System.Globalization;
using System.Text.RegularExpressions;

namespace ElastoPlastic.Cli.Tests;

public sealed class ManualTests : IDisposable
{
    private readonly Workspace project = new();

    public void Dispose() => project.Dispose();

    [SkippableFact]
    public void The_commands_of_the_tutorial_run_and_give_the_cell_between_its_two()
    {
        string text = File.ReadAllText(Repository.PathOf("docs/tutorial.md"));
        string Listing(string language) =>
            Regex.Match(text, $"```{language}\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;
        foreach (string name in new[] { "thin.csv", "thick.csv", "drop.yaml" })
        {
            File.Copy(Repository.PathOf($"examples/tutorial/{name}"), project.PathOf(name));
        }

        foreach (string line in text.Split('\n').Where(line => line.StartsWith("epfit ", StringComparison.Ordinal)))
        {
            Command step = project.Epfit(line.Split(' ')[1..]);
            Assert.True(step.Exit == 0, $"{line}\n{step.Errors}");
        }

        Assert.EndsWith(Listing("yaml"), project.Read("drop.yaml"));
        Assert.All(Regex.Matches(text, @"`([\w/-]+\.(?:html|yaml|py))`"), file =>
            Assert.True(File.Exists(project.PathOf(file.Groups[1].Value)), file.Value)
        );
        Assert.Equal("pass", project.Summary("thin").GetProperty("verdict").GetString());
        Skip.If(Command.Find("python3") is null, "Needs Python.");
        string force = Command.Run("python3", project.Folder, ["-c", Listing("python")]).Output;
        // The CalculiX record of 1 mm beams, which the tutorial does not use, has 74.5 N there.
        Assert.Equal(74.5, double.Parse(force, CultureInfo.InvariantCulture), tolerance: 1.5);
    }

    [Fact]
    public void Every_link_and_picture_of_the_manual_leads_somewhere()
    {
        static string Anchor(string heading) =>
            Regex.Replace(heading.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-');

        static bool Exists(string page, string target, string anchor)
        {
            string path = target == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, target);
            return Path.Exists(path)
                && (
                    anchor == ""
                    || Regex
                        .Matches(File.ReadAllText(path), "^#+ (.*)", RegexOptions.Multiline)
                        .Any(heading => Anchor(heading.Groups[1].Value) == anchor)
                );
        }

        string[] broken =
        [
            .. from page in Directory
                .GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
                .Append(Repository.PathOf("README.md"))
            from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)")
            where !Exists(page, link.Groups[1].Value, link.Groups[2].Value)
            select $"{Path.GetFileName(page)}: {link.Value}",
        ];

        Assert.True(broken.Length == 0, string.Join('\n', broken));
    }
}
