using System.Text.RegularExpressions;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Tables.Delimited;

namespace Srgm.Core.Import.Tables.Logs;

/// <summary>Tells a log from a table by its first lines. Both have stamps, so the signs of a table decide.</summary>
internal sealed class LogRecognition
{
    private const int HeaderReach = 30;

    private static readonly string[] Delimiters = [",", ";", "\t", "|", "  ", " "];

    private readonly DateReader dates;
    private readonly List<LogEntry> entries = [];

    // The lines that have no stamp, without those that are indented under one.
    private readonly List<string> others = [];

    private LogRecognition(string[] lines, StampPlace place, DateReader dates)
    {
        (this.dates, StampPlace) = (dates, place);
        var stamps = new LogStamps(place);
        foreach (string line in lines)
        {
            if (stamps.Find(line) is { } stamp)
            {
                entries.Add(new(line, stamp));
                continue;
            }

            entries.LastOrDefault()?.Continue(line);
            if (!char.IsWhiteSpace(line[0]))
            {
                others.Add(line);
            }
        }
    }

    public StampPlace StampPlace { get; }

    /// <summary>Otherwise a word such as ERROR, where it turns up, is part of its message.</summary>
    public bool HasLevels => Most(entry => entry.Level is not null);

    /// <summary>Null if this is no log.</summary>
    public static LogRecognition? Of(string[] lines, DateReader dates, Place place)
    {
        // Most files are tables, and are let go here before the patterns, which are slow to load.
        bool timed = Array.Exists(lines, MayHaveStamp),
            dated = Array.Exists(lines, MayHaveDateAndLevel);
        if (!timed && !dated)
        {
            return null;
        }

        lines = Array.FindAll(Array.ConvertAll(lines, LogRows.Cleaned), line => !Table.IsDecoration(CellText.Clean(line)));
        if (HasHeader(lines) || IsListOfDates(lines, dates))
        {
            return null;
        }

        var log = timed ? WithTimes(lines, dates, place) : null;
        if (!dated || log?.entries.Count > log?.others.Count)
        {
            return log;
        }

        // A few messages of a log without times may quote a whole stamp.
        var byDate = WithDatesAlone(lines, dates);
        return byDate?.entries.Count > 2 * (log?.entries.Count ?? 0) ? byDate : log;
    }

    private static LogRecognition? WithTimes(string[] lines, DateReader dates, Place place)
    {
        LogRecognition leading = new(lines, StampPlace.Leading, dates),
            anywhere = new(lines, StampPlace.Anywhere, dates);
        if (anywhere.entries.Count == 0 && lines.Count(HasOnlyTimeOfDay) > lines.Length / 2)
        {
            throw place.Refusal(
                "NoTimeColumn",
                "this is a log whose stamps give the time of day but no date. Have the logger write the date too."
            );
        }

        var log = 2 * leading.entries.Count >= anywhere.entries.Count ? leading : anywhere;
        return log.IsLog() ? log : null;
    }

    // Any table of dates could pass for such a log, so it needs levels, and lines that fall into no columns.
    private static LogRecognition? WithDatesAlone(string[] lines, DateReader dates)
    {
        int[] Widths(bool aligned) => [.. lines.Select(line => WhitespaceRows.Split(line, aligned).Length).Distinct()];
        var log = new LogRecognition(lines, StampPlace.LeadingDate, dates);
        bool hasColumns = Widths(aligned: false) is [_] || Widths(aligned: true) is [> 1];
        return log.HasLevels && log.IsLog() && !hasColumns ? log : null;
    }

    private static bool MayHaveDateAndLevel(string line) =>
        line is ['[' or (>= '0' and <= '9'), ..] && (line.Contains("ERR") || line.Contains("WARN") || line.Contains("INFO"));

    /// <summary>A time of day, or a run of digits as long as 091200 beside words.</summary>
    private static bool MayHaveStamp(string line)
    {
        for (int i = 0, digits = 0; i < line.Length && i < 300; i++)
        {
            if (
                (line[i] == ':' && digits > 0 && i + 2 < line.Length && char.IsDigit(line[i + 1]) && char.IsDigit(line[i + 2]))
                || (digits >= 6 && line[i] is ' ' or ']' or ':' && line.Any(char.IsLetter))
            )
            {
                return true;
            }

            digits = char.IsDigit(line[i]) ? digits + 1 : 0;
        }

        return false;
    }

    private static bool IsListOfDates(string[] lines, DateReader dates) =>
        lines.Take(HeaderReach).Count(line => dates.IsDate(CellText.Clean(line))) > Math.Min(lines.Length, HeaderReach) / 2;

    private static bool HasOnlyTimeOfDay(string line) =>
        Regex.IsMatch(line, @"^\[?\d\d:\d\d:\d\d[^,;\t]{0,60}\b(DEBUG|INFO?|WARN|WARNING|WRN|ERR|ERROR)\b");

    // A title with a stamp may stand above the header, but a log's entries do not.
    private static bool HasHeader(string[] lines)
    {
        for (int i = 0, titles = 0; i < Math.Min(lines.Length - 1, HeaderReach) && titles < 4; i++)
        {
            if (!MayHaveStamp(lines[i]))
            {
                if (Array.Exists(Delimiters, delimiter => IsHeader(lines[i], lines[i + 1], delimiter, opensFile: titles == 0)))
                {
                    return true;
                }
            }
            else if (char.IsDigit(lines[i].TrimStart('[')[0]))
            {
                return false;
            }
            else
            {
                titles++;
            }
        }

        return false;
    }

    private static bool IsHeader(string line, string next, string delimiter, bool opensFile)
    {
        var splitting = delimiter[0] == ' ' ? StringSplitOptions.RemoveEmptyEntries : StringSplitOptions.None;
        string[] names = line.Split([delimiter], splitting);
        if (names.Length < 2)
        {
            return false;
        }

        // In a language that is unknown here, only its place and its width tell a header.
        bool fits = names.Length == next.Split([delimiter], splitting).Length;
        return (delimiter, NamesTime: Array.Exists(names, NamesTime)) switch
        {
            (" ", var namesTime) => namesTime && fits && opensFile,
            (_, NamesTime: true) => fits || opensFile,
            _ => fits && opensFile && MayHaveStamp(next) && line.IndexOf(": ", StringComparison.Ordinal) < 0,
        };
    }

    private static bool NamesTime(string cell) =>
        cell.Length < 40
        && cell.IndexOf(':') < 0
        && ColumnName.RoleOf(cell)
            is ColumnRole.Created
                or ColumnRole.Date
                or ColumnRole.LaterDate
                or ColumnRole.Time
                or ColumnRole.Period
                or ColumnRole.FailureTime
                or ColumnRole.Gap;

    private bool IsLog() => !IsTitleOverValues() && (HasLevels ? !HasStampsInCells() : IsFreeText() && !IsTableOfWords());

    private bool HasStampsInCells() =>
        Most(entry => entry.StampFillsCell(",;") && (entry.LevelFillsCell(",;") || !entry.StampLeads));

    private bool IsFreeText() =>
        2 * entries.Count > others.Count && Most(entry => entry.Message.Any(char.IsLetter) && !entry.StampFillsCell(",;\t|"));

    private bool Most(Predicate<LogEntry> holds) => entries.FindAll(holds).Count > entries.Count / 2;

    private bool IsTitleOverValues() => entries.Count < 4 && others.Count > 0 && 2 * others.Count(IsMostlyValues) >= others.Count;

    private bool IsMostlyValues(string line) =>
        line.Split([',', ';', '\t', '|', ' '], StringSplitOptions.RemoveEmptyEntries) is var cells
        && 2 * cells.Count(dates.IsValue) >= cells.Length;

    private bool IsTableOfWords() =>
        entries.Count > Math.Max(1, others.Count)
        && entries.TrueForAll(entry => entry.Message.IndexOfAny([':', '[', '=', ',']) < 0 && entry.IsBare)
        && entries.GroupBy(entry => entry.Message.Split([' '], StringSplitOptions.RemoveEmptyEntries).Length).Count() == 1;
}
