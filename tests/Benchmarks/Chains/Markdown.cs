namespace Benchmarks.Chains;

/// <summary>Prints tables that can go into docs/measurements.md as they are.</summary>
internal static class Markdown
{
    public static void Table(string title, params string[] headings)
    {
        Console.WriteLine($"\n{title}\n");
        Row(headings);
        Console.WriteLine($"|{string.Concat(headings.Select(_ => "---|"))}");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Aim(bool met, string aim) => $"{aim}: {(met ? "met" : "MISSED")}";
}
