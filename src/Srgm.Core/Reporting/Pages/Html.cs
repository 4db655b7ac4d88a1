namespace Srgm.Core.Reporting;

/// <summary>The pieces of a page. Plain text enters only through <see cref="Text"/>, which escapes it.</summary>
internal static class Html
{
    /// <summary>An element that holds plain text; nothing where there is none.</summary>
    /// <param name="tag">What stands in the opening tag, such as <c>p class="key"</c>.</param>
    public static string Text(string tag, string? text) => string.IsNullOrEmpty(text) ? "" : Element(tag, Escape.Markup(text!));

    /// <summary>An element that holds other elements.</summary>
    public static string Element(string tag, params IEnumerable<string> children) =>
        $"<{tag}>{string.Concat(children)}</{tag.Split(' ')[0]}>";

    /// <summary>An element that ends its line, and is left out when it would be empty.</summary>
    public static string Block(string tag, params IEnumerable<string> children) =>
        string.Concat(children) is { Length: > 0 } content ? Element(tag, content) + "\n" : "";

    public static string Class(string name, string style) => $"{name} class=\"{style}\"";

    public static string Style(Tone tone) => tone.ToString().ToLowerInvariant();

    public static string Table(string style, IEnumerable<string> headings, IEnumerable<string> rows) =>
        Block(
            Class("table", style),
            Block("thead", Element("tr", headings.Select(heading => Text("th", heading)))),
            Block("tbody", rows.Select(row => Block("tr", row)))
        );

    /// <summary>The lines under a heading that say what it covers.</summary>
    public static string Scope(string text, string? rowsKept) =>
        Text(Class("p", "scope"), text) + Text(Class("p", "scope"), rowsKept is null ? null : $"Rows kept: {rowsKept}");

    public static string Content(Cell cell) => Text(Class("span", Style(cell.Tone)), cell.Text) + Text("small", cell.Aside);
}
