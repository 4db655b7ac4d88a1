using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables.Json;

/// <summary>JSON and JSON Lines.</summary>
internal sealed class JsonFormat : FileFormat
{
    public override TableFile? Read(InputFile file) =>
        file.Options.Delimiter is null && IsJson(file.Text.Head)
            ? new(file, new ObjectSearch(file.Place with { RowNoun = "item" }, file.Options.Dates).InJson(file.Text))
            : null;

    private static bool IsJson(string text)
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

        // "[Issue key],[Created]", "[2025-02-03 09:15]" and "[1738574100] Alert" are not JSON.
        return opening == '{'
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
        text.Substring(start, Math.Min(100, text.Length - start)).Split(']') is var pieces
        && NumberText.IsNumber(pieces[0].Split(',')[0].Trim())
        && !(pieces is [_, [' ', var next, ..], ..] && char.IsLetter(next));
}
