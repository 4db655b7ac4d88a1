using System.Text;
using System.Text.RegularExpressions;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;

namespace Srgm.Core.Import.Tables;

/// <summary>
/// Finds the Windows code page in which a text's start has the most known column names and dates. A detector of languages has
/// too little to go on in an export, where a few names are all that is not ASCII.
/// </summary>
internal static class CodePageGuess
{
    private const int Western = 1252,
        BytesTried = 4096,
        CellsTried = 40;

    private static readonly int[] CodePages = [Western, 1250, 1251, 932, 936, 950, 949, 1253, 1254, 1255, 1256, 1257, 874];

    /// <summary>Null if the text is mostly UTF-8. Where nothing tells: the code page of -Culture, or the Western.</summary>
    public static Encoding? Of(byte[] head, ReadOptions options, TableFacts facts)
    {
        string text = Encoding.UTF8.GetString(head);
        int broken = text.TrimEnd('\uFFFD').Count(c => c == '\uFFFD');
        if (broken <= text.Count(c => c is > '\x7F' and not '\uFFFD') / 2)
        {
            return null;
        }

        TextEncodings.RegisterCodePages();
        if (Declared(text) is { } declared)
        {
            return declared;
        }

        var (encoding, score) = CodePages
            .Prepend(options.Culture?.TextInfo.ANSICodePage is > 0 and int stated ? stated : Western)
            .Select(Encoding.GetEncoding)
            .Select(candidate => (candidate, Score: Score(candidate, head, options.Dates)))
            .OrderByDescending(trial => trial.Score)
            .First();
        facts.DoubtfulEncoding = score == 0 && encoding.CodePage == Western && !LooksWestern(head) ? encoding.WebName : null;
        facts.Note($"The text is not UTF-8 and was read as {encoding.WebName} (-Encoding overrides that).");
        return encoding;
    }

    // Tools declare UTF-8 or UTF-16 and then write something else, but a code page that XML names can be believed.
    private static Encoding? Declared(string text)
    {
        try
        {
            return Regex.Match(text, @"^<\?xml [^>]*encoding=.(?!(?i:utf))([\w-]+)") is { Success: true } match
                ? TextEncodings.Named(match.Groups[1].Value)
                : null;
        }
        catch (SrgmException)
        {
            return null;
        }
    }

    private static int Score(Encoding candidate, byte[] head, DateReader dates)
    {
        int length = Math.Min(head.Length, BytesTried);
        string[] cells = candidate.GetString(head, 0, length).Split(',', ';', '\t', '\n');

        // The wrong one of the two-byte code pages swallows the delimiter after an accented letter.
        return cells.Length <= head.Take(length).Count(mark => (char)mark is ',' or ';' or '\t' or '\n')
            ? -1
            : cells.Where(cell => cell.Length < 40 && cell.Any(c => c > 127)).Take(CellsTried).Sum(cell => Score(cell, dates));
    }

    // Only the letters outside ASCII can speak for a code page.
    private static int Score(string cell, DateReader dates) =>
        ColumnName.IsCreation(cell) ? 100
        : cell.Any(char.IsDigit) ? (dates.IsDate(cell.Trim('"', '\r', ' ')) ? 1 : 0)
        : new ColumnName(WithoutAscii(cell)) is { Role: not ColumnRole.Unknown, Key.Length: > 1 } ? 10
        : 0;

    private static string WithoutAscii(string cell) => new([.. cell.Where(c => c is > '\x7F' or ' ')]);

    // Western languages seldom have three accented letters in a row; text in any other script is full of such runs.
    private static bool LooksWestern(byte[] head) =>
        !head.Where((_, i) => i > 1 && head[i] > 127 && head[i - 1] > 127 && head[i - 2] > 127).Skip(3).Any();
}
