using System.Text;
using System.Text.RegularExpressions;
using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables.Logs;

/// <summary>A row for each entry of a log. A line without a stamp, as in a stack trace, continues the entry above it.</summary>
internal sealed class LogRows(IEnumerable<string> source, LogStamps stamps, bool hasLevels, Place place, TableFacts facts)
    : RowSource(place, TableFormat.Log, facts)
{
    public const int MaxMessageLength = 1 << 16;

    private readonly IEnumerator<string> lines = source.GetEnumerator();
    private readonly StringBuilder continuation = new();
    private LogEntry? entry,
        next;
    private int lineNumber;

    public override int Width => 3;

    public override object? this[int column] =>
        column == 0 ? entry!.Time
        : column == 1 ? entry!.Level
        : CellText.Clean((hasLevels ? entry!.Message : entry!.Text) + continuation);

    /// <summary>The line without a terminal's colours, and with plain spaces: Java sets a narrow one before PM.</summary>
    public static string Cleaned(string line)
    {
        line = line.Replace('\u00A0', ' ').Replace('\u202F', ' ');
        return line.IndexOf('\x1B') < 0 ? line : Regex.Replace(line, @"\x1B\[[0-9;]{0,40}[A-Za-z]", "");
    }

    public override bool Read()
    {
        if (lineNumber == 0)
        {
            ReadToNextEntry("above the first entry");
        }

        if ((entry = next) is null)
        {
            return false;
        }

        Number = lineNumber;
        ReadToNextEntry("continuing an entry");
        Facts.CountLogEntry(entry.Level);
        return true;
    }

    public override void Dispose()
    {
        lines.Dispose();
        base.Dispose();
    }

    private void ReadToNextEntry(string reason)
    {
        int others = 0;
        continuation.Clear();
        for (next = null; next is null && lines.MoveNext();)
        {
            lineNumber++;
            string line = Cleaned(lines.Current);
            if (stamps.Find(line) is { } stamp)
            {
                next = new(line, stamp);
            }
            else if (line.Length > 0)
            {
                others++;
                entry?.Continue(line);
                if (continuation.Length < MaxMessageLength)
                {
                    continuation.Append('\n').Append(line);
                }
            }
        }

        Facts.LeaveOut(reason, others);
    }
}
