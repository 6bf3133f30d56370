namespace ElastoPlastic.Fitting.Figures;

/// <summary>One part of a page. Every string in a block is text: the template escapes it.</summary>
internal abstract record Block
{
    /// <summary>The name by which the template tells blocks apart.</summary>
    public string Kind => GetType().Name;
}

internal sealed record Heading(string Text, int Depth = 2) : Block;

internal sealed record Paragraph(string Text) : Block;

internal sealed record Bullets(IReadOnlyList<string> Items) : Block;

/// <summary>A command or a file's text, set in a fixed width.</summary>
internal sealed record Code(string Text) : Block;

/// <summary>The box that a hurried reader sees first.</summary>
/// <param name="Tone"><c>pass</c>, <c>caution</c> or <c>fail</c>.</param>
/// <param name="Title">The verdict in a few words.</param>
/// <param name="Text">Sentences that back it.</param>
/// <param name="Warnings">Each warning.</param>
internal sealed record Notice(string Tone, string Title, IReadOnlyList<string> Text, IReadOnlyList<string> Warnings)
    : Block
{
    /// <summary>The warning that matters most, which stands first and is not among the others.</summary>
    public string? Lead { get; init; }
}

/// <summary>A table whose first column names the row. With no head, it is a list of facts.</summary>
internal sealed record Table(IReadOnlyList<string> Head, IReadOnlyList<IReadOnlyList<string>> Rows) : Block
{
    /// <summary>Whether the other columns hold numbers, which are set flush right.</summary>
    public bool Numeric { get; init; } = true;

    /// <summary>If set, a long table is folded behind this line on screen, and printed whole.</summary>
    public string? Folded { get; init; }

    /// <summary>A relative link for the first cell of each row, with its segments already URL-encoded.</summary>
    public IReadOnlyList<string>? Links { get; init; }
}

/// <summary>Panels on a grid, filled row by row. It is embedded in the page and saved beside it as NAME.png.</summary>
internal sealed record Figure(string Name, string Caption, IReadOnlyList<Chart> Panels) : Block
{
    public int Columns { get; init; } = 1;

    /// <summary>In CSS pixels; the default fills the page.</summary>
    public int Width { get; init; } = 880;

    public int PanelHeight { get; init; } = 260;
}
