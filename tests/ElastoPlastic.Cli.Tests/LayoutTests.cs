using System.Text.RegularExpressions;
using Mono.Cecil;

namespace ElastoPlastic.Cli.Tests;

/// <summary>The rules of docs/architecture.md, checked on the source and on the compiled code.</summary>
public sealed class LayoutTests
{
    private static readonly (string Project, string Folder, string Text)[] Sources =
    [
        .. from path in Directory.GetFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
        let parts = Path.GetRelativePath(Repository.PathOf("src"), path).Split(Path.DirectorySeparatorChar)
        select (parts[0], string.Join('.', parts[1..^1]), File.ReadAllText(path)),
    ];

    [Fact]
    public void Internal_types_take_the_namespace_of_their_folder_and_public_ones_that_of_their_project() =>
        Assert.All(Sources.Where(source => source.Text.Contains("\nnamespace ") || source.Folder != ""), source =>
        {
            bool isPublic = Regex.IsMatch(source.Text, "^public ", RegexOptions.Multiline);
            string expected = isPublic ? source.Project : $"{source.Project}.{source.Folder}".TrimEnd('.');
            Assert.Contains($"namespace {expected};", source.Text);
            Assert.False(isPublic && Regex.IsMatch(source.Text, "^internal ", RegexOptions.Multiline));
        });

    /// <summary>The first word is the project's own folder.</summary>
    [Theory]
    [InlineData("ElastoPlastic.Mechanics", "ElastoPlastic.Mechanics", " Splines Autodiff Laws Drives Chains Solvers")]
    [InlineData(
        "ElastoPlastic.Fitting",
        "ElastoPlastic.Fitting",
        " Text Quantities Files Yaml Numerics Figures Formulas Ingest Partition Fit Families Models Geometry Scenarios "
            + "Validate Export Sweeps Pipeline"
    )]
    [InlineData(
        "ElastoPlastic.Reports",
        "ElastoPlastic.Reports",
        " Charts Pages ModelReport Inspect Comparison Sweeps Paper Overview"
    )]
    [InlineData("ElastoPlastic.Cli", "epfit", " Inspect Simulate Project Commands")]
    public void A_folder_uses_only_the_folders_before_it(string project, string assembly, string folders)
    {
        string[] order = folders.Split(' ');
        int Rank(string folder) => Array.IndexOf(order, folder.Split('.')[0]);

        Use[] uses = Uses(project, assembly);

        Assert.All(uses, use => Assert.True(Rank(use.From) >= 0, $"{use.From} has no place in the order."));
        Assert.Contains(uses, use => Rank(use.From) > Rank(use.To));
        Use[] backwards = [.. uses.Where(use => Rank(use.From) < Rank(use.To))];
        Assert.True(backwards.Length == 0, string.Join<Use>(Environment.NewLine, backwards));
    }

    [Fact]
    public void Only_the_list_of_families_looks_into_the_folder_of_a_family()
    {
        static string? Family(string folder) => folder.Split('.') is ["Families", var name, ..] ? name : null;

        IEnumerable<string> users = Uses("ElastoPlastic.Fitting", "ElastoPlastic.Fitting")
            .Where(use => Family(use.To) is { } family && Family(use.From) != family)
            .Select(use => use.User);

        Assert.Equal(["LawFamilies"], users.Distinct());
    }

    [Theory]
    [InlineData("Hermite")]
    [InlineData("Hysteretic")]
    public void At_most_ten_files_outside_its_folders_name_the_type_of_a_law(string family) =>
        Assert.InRange(
            Sources.Count(source => !source.Folder.Contains(family) && Regex.IsMatch(source.Text, $@"\b{family}Law\b")),
            0,
            10
        );

    /// <summary>Each use of one type of the project by another, with their folders.</summary>
    private static Use[] Uses(string project, string assembly)
    {
        const string Declaration = @"^(?:public|internal) [a-z ]+ ([A-Z]\w*)";
        Dictionary<string, string> folders = [];
        foreach ((_, string folder, string text) in Sources.Where(source => source.Project == project))
        {
            string space = Regex.Match(text, @"^namespace (.*);", RegexOptions.Multiline).Groups[1].Value;
            foreach (Match type in Regex.Matches(text, Declaration, RegexOptions.Multiline))
            {
                folders[$"{space}.{type.Groups[1].Value}"] = folder;
            }
        }

        static string Outermost(string name) => name.Split('/', '`')[0];

        using ModuleDefinition module = ModuleDefinition.ReadModule(
            Path.Combine(AppContext.BaseDirectory, assembly + ".dll")
        );
        return
        [
            .. (
                from type in module.GetTypes()
                let user = Outermost(type.FullName)
                where folders.ContainsKey(user)
                from mention in Mentions(type)
                from Match used in Regex.Matches(mention ?? "", @"ElastoPlastic\.[\w.]+")
                where folders.ContainsKey(used.Value)
                select new Use(folders[user], user.Split('.')[^1], folders[used.Value], used.Value.Split('.')[^1])
            ).Distinct(),
        ];
    }

    /// <summary>Full names hold those of all generic arguments and parameters too.</summary>
    private static IEnumerable<string?> Mentions(TypeDefinition type) =>
        [
            type.BaseType?.FullName,
            .. type.Interfaces.Select(one => one.InterfaceType.FullName),
            .. type.Fields.Select(field => field.FullName),
            .. type.Methods.Select(method => method.FullName),
            .. type
                .Methods.Where(method => method.HasBody)
                .SelectMany(method => method.Body.Instructions)
                .Select(instruction => (instruction.Operand as MemberReference)?.FullName),
        ];

    private sealed record Use(string From, string User, string To, string Used);
}
