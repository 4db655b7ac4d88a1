using System.Globalization;
using System.Text.RegularExpressions;

namespace Srgm.Core.Reporting;

/// <summary>Users' text, written so that a page shows it and does not act on it.</summary>
internal static class Escape
{
    // Control characters, which XML forbids; those that reorder or break the text around them; and halves of surrogate pairs.
    private const string UnprintablePattern =
        @"[\p{Cc}\u2028-\u202E\u2066-\u2069\uFFFE\uFFFF]"
        + @"|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]";

    /// <summary>One line, with each character that has no shape spelt out, as \n or \u0007.</summary>
    public static string Unprintable(string text) => Regex.Replace(text, UnprintablePattern, match => SpeltOut(match.Value[0]));

    /// <summary>For the content or a quoted attribute of HTML or SVG.</summary>
    public static string Markup(string text) => System.Security.SecurityElement.Escape(Unprintable(text))!;

    /// <summary>For running text in Markdown.</summary>
    public static string Markdown(string text) => Regex.Replace(Unprintable(text), @"[\\`*_\[\]<>&|~#$]", @"\$0");

    /// <summary>
    /// For a name in Markdown. Only in a code span does a code host leave @mentions, #numbers and addresses unlinked.
    /// </summary>
    public static string MarkdownCode(string text)
    {
        string fence = "`",
            shown = Unprintable(text);
        while (shown.Contains(fence))
        {
            fence += "`";
        }

        string pad = fence.Length > 1 || shown.Length == 0 ? " " : "";
        return fence + pad + shown + pad + fence;
    }

    private static string SpeltOut(char letter) =>
        letter switch
        {
            '\n' => @"\n",
            '\r' => @"\r",
            '\t' => @"\t",
            _ => @"\u" + ((int)letter).ToString("X4", CultureInfo.InvariantCulture),
        };
}
