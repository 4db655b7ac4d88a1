using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Srgm.Core.Import.Cells;

/// <summary>A cell is null (empty), a string, a double, a DateTime, a TimeSpan, or a list of those. This is its text.</summary>
internal static class CellText
{
    private const int QuotedLength = 60;

    /// <summary>
    /// The text without the padding that editors, web pages and DOS leave around it; null when nothing else is there.
    /// </summary>
    [MethodImpl(HotPath.Inlined)]
    public static string? Clean(string text)
    {
        int start = 0,
            end = text.Length;
        while (start < end && IsPadding(text[start]))
        {
            start++;
        }

        while (end > start && IsPadding(text[end - 1]))
        {
            end--;
        }

        return start == end ? null : text.Substring(start, end - start);
    }

    public static string Of(object? cell) =>
        cell switch
        {
            string text => text,
            double number => Wording.Exact(number),
            DateTime date => Of(date),
            TimeSpan span => span.ToString("c"),
            List<object> items => string.Join(", ", items.ConvertAll(Of)),
            _ => "",
        };

    public static string Of(DateTime date) =>
        date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    /// <summary>A cell as a message shows it: short, and without control characters that a terminal would obey.</summary>
    public static string Quote(object? cell) => $"'{Printable(Of(cell))}'";

    public static string Printable(string text) =>
        text.Length > QuotedLength ? InertText.Name(text.Substring(0, QuotedLength)) + "..." : InertText.Name(text);

    /// <summary>The first few of many names or values, for a message.</summary>
    public static string QuoteSome(IEnumerable<string> texts, int most = 12)
    {
        string[] all = [.. texts];
        var shown = all.Take(most).Select(Quote);
        return Wording.List(all.Length > most ? shown.Append($"{Wording.Number(all.Length - most)} more") : shown);
    }

    /// <summary>
    /// One spelling for text that looks the same: composed accents, and plain forms of wide letters and spaces.
    /// </summary>
    [MethodImpl(HotPath.Inlined)]
    public static string Normalized(string text) => IsAscii(text) ? text : Normalize(text, NormalizationForm.FormKC);

    /// <summary>The letters and digits alone, in lower case and without accents: the form in which names are compared.</summary>
    public static string Key(string text)
    {
        var key = new StringBuilder(text.Length);
        foreach (char c in IsAscii(text) ? text : Normalize(text, NormalizationForm.FormKD))
        {
            if (char.IsDigit(c) || (IsLetter(c) && c is not (>= '\u0300' and <= '\u036F')))
            {
                key.Append(char.ToLowerInvariant(c));
            }
        }

        return Normalized(key.ToString());
    }

    /// <summary>Counts marks as letters, since Thai and the Indic scripts write their vowels with them.</summary>
    public static bool IsLetter(char c) =>
        char.IsLetter(c)
        || (c > 127 && char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark);

    public static bool IsIn(this string word, string[] list) => Array.IndexOf(list, word) >= 0;

    [MethodImpl(HotPath.Inlined)]
    private static bool IsAscii(string text)
    {
        int bits = 0;
        foreach (char c in text)
        {
            bits |= c;
        }

        return bits < 128;
    }

    private static string Normalize(string text, NormalizationForm form)
    {
        try
        {
            return text.Normalize(form);
        }
        catch (ArgumentException)
        {
            // Half a surrogate pair has no normal form.
            return text;
        }
    }

    [MethodImpl(HotPath.Inlined)]
    private static bool IsPadding(char c) =>
        c <= ' ' || (c > 127 && (char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B' or '\u200E' or '\u200F'));
}
