namespace Srgm.Core.Import.Tables;

internal static class TextKind
{
    /// <summary>Tells JSON from a table, and refuses by name what is neither.</summary>
    public static bool IsJson(string text, byte[] bytes, ImportLog log)
    {
        int start = SkipBlank(text, 0);
        while (start + 1 < text.Length && text[start] is '/' or '`' && text[start + 1] is '/' or '`' or '*')
        {
            int end =
                text[start + 1] == '*' ? text.IndexOf("*/", start, StringComparison.Ordinal) + 1 : text.IndexOf('\n', start);
            start = end <= 0 ? text.Length : SkipBlank(text, end + 1);
        }

        int second = SkipBlank(text, start + 1);
        char opening = start < text.Length ? text[start] : ' ',
            next = second < text.Length ? text[second] : ' ';
        string? foreign =
            bytes is [0x1F, 0x8B, ..] ? "gzip archive. Unpack it first"
            : bytes is [0x45, 0x6C, 0x66, 0x46, 0x69, 0x6C, 0x65, ..]
                ? "Windows event log. Read it with Get-WinEvent -Path, and pipe that to ConvertTo-FailureData"
            : opening == '<' && (next is '?' or '!' || (char.IsLetter(next) && text.Contains("</")))
                ? "page of HTML or XML. Export the data as CSV, JSON or .xlsx"
            : IsBinary(text) || bytes is [0x25, 0x50, 0x44, 0x46, ..]
                ? "binary file, or text in an unusual encoding. Export the data as CSV, JSON or .xlsx, or pass -Encoding"
            : null;

        // "[Issue key],[Created]" and "[2025-02-03 09:15]" are not JSON.
        return foreign is not null
            ? throw log.Refusal("UnsupportedFormat", $"this is a {foreign}.")
            : opening == '{'
                || (opening == '[' && (next is '{' or '[' or ']' or '"' or '/' or ' ' || IsListOfNumbers(text, second)));
    }

    private static int SkipBlank(string text, int position)
    {
        while (position < text.Length && text[position] <= ' ')
        {
            position++;
        }

        return position;
    }

    private static bool IsListOfNumbers(string text, int start) =>
        Cells.NumberText.IsNumber(text.Substring(start, Math.Min(100, text.Length - start)).Split(',', ']')[0].Trim());

    private static bool IsBinary(string text)
    {
        int length = Math.Min(text.Length, 2000),
            controls = 0;
        for (int i = 0; i < length; i++)
        {
            controls += text[i] is < '\t' or (> '\r' and < '\x1A') ? 1 : 0;
        }

        return controls > 4 && controls > length / 20;
    }
}
