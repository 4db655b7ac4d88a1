using System.Globalization;

namespace Srgm.Core.Import.Tables.Logs;

/// <summary>The line that opens an entry of a log, taken apart.</summary>
internal sealed class LogEntry
{
    private const int LevelReach = 120;

    private static readonly HashSet<string> LevelWords = new(StringComparer.OrdinalIgnoreCase)
    {
        "trace", "trce", "verbose", "vrb", "debug", "dbg", "dbug", "info", "inf", "information", "notice",
        "warn", "warning", "wrn", "error", "err", "erro", "fail", "severe",
        "critical", "crit", "fatal", "ftl", "fata", "alert", "emerg", "emergency", "panic",
    };

    // Levels of Java, MySQL and PostgreSQL that may as well open a sentence, and so count only in capitals or brackets.
    private static readonly HashSet<string> EverydayWords = new(StringComparer.OrdinalIgnoreCase)
    {
        "finest", "finer", "fine", "config", "note", "system", "success", "log", "detail", "hint", "context", "statement",
    };

    private static readonly char[] Openers = [' ', '\t', ':', '|', '-', ',', '"', '[', '<', '('],
        Closers = [' ', '\t', ':', '|', '-', ',', '"', ']', '>', ')'];

    // RFC 5424: the last three bits of the priority.
    private static readonly string[] SyslogLevels =
        ["EMERGENCY", "ALERT", "CRITICAL", "ERROR", "WARNING", "NOTICE", "INFO", "DEBUG"];

    private readonly string line;
    private readonly LogStamp stamp;
    private int levelStart,
        levelEnd;

    public LogEntry(string line, LogStamp stamp)
    {
        (this.line, this.stamp) = (line, stamp);
        Level = OfLetter() ?? OfPriority() ?? OfWebStatus() ?? OfField("level=") ?? OfField("lvl=") ?? OfWords();
    }

    public string Time => stamp.Text;

    /// <summary>As it is written, or in capitals where the log gives only a code.</summary>
    public string? Level { get; private set; }

    /// <summary>The line without its stamp and its level, so the host, the thread and the logger can be matched.</summary>
    public string Message => Without(levelEnd > 0 ? (levelStart, levelEnd) : (line.Length, line.Length));

    /// <summary>The line without its stamp alone.</summary>
    public string Text => Without((line.Length, line.Length));

    public bool StampLeads => stamp.Start <= 1;

    /// <summary>No bracket or colon sets the stamp off.</summary>
    public bool IsBare => stamp.End == line.Length || line[stamp.End] == ' ';

    /// <summary>A web server fails when it answers 5xx. 4xx is the client's fault.</summary>
    public static string LevelOfStatus(char firstDigit) =>
        firstDigit switch
        {
            '5' => "ERROR",
            '4' => "WARNING",
            _ => "INFO",
        };

    /// <summary>Takes a line that follows. java.util.logging writes the level there, as "SEVERE: ...".</summary>
    public void Continue(string next)
    {
        if (Level is null && next.IndexOf(':') is > 3 and < 8 and int end && next.Substring(0, end) is var word)
        {
            Level = word.All(char.IsUpper) && (LevelWords.Contains(word) || EverydayWords.Contains(word)) ? word : null;
        }
    }

    /// <summary>Whether the stamp is a whole field between these marks.</summary>
    public bool StampFillsCell(string delimiters) => FillsCell(stamp.Start, stamp.End, delimiters);

    public bool LevelFillsCell(string delimiters) => levelEnd > 0 && FillsCell(levelStart, levelEnd, delimiters);

    private bool FillsCell(int start, int end, string delimiters) =>
        (line.Substring(0, start).TrimEnd(' ', '"') is not [.., var before] || delimiters.IndexOf(before) >= 0)
        && (line.Substring(end).TrimStart(' ', '"') is not [var after, ..] || delimiters.IndexOf(after) >= 0);

    private string Without((int Start, int End) level)
    {
        var (first, second) = level.Start < stamp.Start ? (level, (stamp.Start, stamp.End)) : ((stamp.Start, stamp.End), level);
        string[] pieces =
        [
            Between(0, first.Start),
            Between(first.End, second.Start),
            line.Substring(second.End).TrimStart(Closers),
        ];
        return string.Join(" ", pieces.Where(piece => piece.Length > 0));
    }

    private string Between(int start, int end)
    {
        // Off go the marks that held the stamp or the level, and the key that logfmt gave it.
        string text = line.Substring(start, Math.Max(0, end - start)).TrimStart(Closers);
        text = end < line.Length ? text.TrimEnd(Openers) : text;
        return end < line.Length && text is [.., '='] ? text.Substring(0, Math.Max(0, text.LastIndexOf(' '))) : text;
    }

    private string? OfLetter() =>
        stamp.LevelLetter switch
        {
            'V' => "VERBOSE",
            'D' => "DEBUG",
            'I' => "INFO",
            'W' => "WARNING",
            'E' => "ERROR",
            'F' => "FATAL",
            _ => null,
        };

    private string? OfPriority() =>
        line[0] == '<'
        && line.IndexOf('>') is > 1 and < 5 and int end
        && int.TryParse(line.Substring(1, end - 1), NumberStyles.None, CultureInfo.InvariantCulture, out int priority)
            ? SyslogLevels[priority % 8]
            : null;

    // ... [17/Mar/2025:09:12:00 +0100] "GET /cart HTTP/1.1" 503 ...
    private string? OfWebStatus()
    {
        if (string.CompareOrdinal(line, stamp.End, "] \"", 0, 3) != 0)
        {
            return null;
        }

        int quote = line.IndexOf("\" ", stamp.End + 3, StringComparison.Ordinal);
        return quote >= 0 && quote + 4 < line.Length && char.IsDigit(line[quote + 4]) ? LevelOfStatus(line[quote + 2]) : null;
    }

    // A level that stands as a word before the field is the line's own: the field is then part of its message.
    private string? OfField(string key)
    {
        int at = line.IndexOf(key, StringComparison.Ordinal);
        if (at < 0 || (at > 0 && line[at - 1] != ' '))
        {
            return null;
        }

        int start = at + key.Length;
        start += start < line.Length && line[start] == '"' ? 1 : 0;
        return OfWords(before: at) ?? Take(start, WordEnd(start), marked: true);
    }

    private string? OfWords(int before = int.MaxValue)
    {
        bool leads = true;
        for (int start = 0, reach = Math.Min(Math.Min(before, line.Length), stamp.End + LevelReach); start < reach; start++)
        {
            if (start == stamp.Start)
            {
                (start, leads) = (stamp.End - 1, true);
            }
            else if (char.IsLetter(line[start]))
            {
                int end = WordEnd(start);
                if (end - start is >= 3 and <= 11 && OfWord(start, end, leads) is { } level)
                {
                    return level;
                }

                (start, leads) = (start < stamp.Start ? Math.Min(end, stamp.Start) - 1 : end - 1, false);
            }
        }

        return null;
    }

    // "[error]", "core:error]" and "ERROR" are levels; the "error" of a sentence and "java.lang.Error" are not.
    private string? OfWord(int start, int end, bool leads)
    {
        char before = start > 0 ? line[start - 1] : ' ',
            after = end < line.Length ? line[end] : ' ';
        bool capitals = char.IsUpper(line[start + 1]) && char.IsUpper(line[end - 1]),
            marked = capitals || (before is '[' or '<' or '|' or ':' or '\t' && after is ']' or '>' or '|' or '\t');
        return after is not ('.' or '=' or '/') && (marked || (leads && before != '.')) ? Take(start, end, marked) : null;
    }

    // "error-handler-1" is one word, the name of a thread.
    private int WordEnd(int position)
    {
        while (position < line.Length && (char.IsLetterOrDigit(line[position]) || line[position] == '_' || IsHyphen(position)))
        {
            position++;
        }

        return position;
    }

    private bool IsHyphen(int at) =>
        line[at] == '-' && at > 0 && at + 1 < line.Length && char.IsLower(line[at - 1]) && char.IsLetter(line[at + 1]);

    private string? Take(int start, int end, bool marked)
    {
        string word = line.Substring(start, end - start);
        if (!LevelWords.Contains(word) && !(marked && EverydayWords.Contains(word)))
        {
            return null;
        }

        (levelStart, levelEnd) = (start, end);
        return word;
    }
}
