using System.Text;
using System.Text.RegularExpressions;
using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables.Logs;

/// <summary>
/// The logs of Configuration Manager and Intune, whose message comes first and may span lines:
/// <c>&lt;![LOG[It broke]LOG]!&gt;&lt;time="09:12:00.000-60" date="03-17-2025" component="Setup" type="3"&gt;</c>
/// </summary>
internal sealed class CmTraceFormat : FileFormat
{
    private const string Opening = "<![LOG[",
        Closing = "]LOG]!>";

    public override TableFile? Read(InputFile file) =>
        Opens(file.Text.Head)
            ? new(file, LogFormat.Open(file.Own(Rows(file.Text.Lines(), file.Place with { RowNoun = "line" }, file.Text.Facts))))
            : null;

    public static bool Opens(string text) => text.TrimStart().StartsWith(Opening, StringComparison.Ordinal);

    public static RowSource Rows(IEnumerable<string> lines, Place place, TableFacts facts) =>
        new ListedRows(Entries(lines, facts), place, TableFormat.Log, facts);

    private static IEnumerable<Row> Entries(IEnumerable<string> lines, TableFacts facts)
    {
        var message = new StringBuilder();
        int number = 0,
            opened = 0;
        foreach (string line in lines)
        {
            number++;
            foreach (string piece in line.Split([Opening], StringSplitOptions.None).Where(piece => piece.Trim().Length > 0))
            {
                facts.LeaveOut("continuing an entry", opened > 0 ? 1 : 0);
                opened = opened > 0 ? opened : number;
                int end = piece.LastIndexOf(Closing, StringComparison.Ordinal);
                if (message.Length < LogRows.MaxMessageLength)
                {
                    message.Append(piece, 0, end < 0 ? piece.Length : end).Append('\n');
                }

                if (end >= 0)
                {
                    yield return Entry(opened, message.ToString(), piece.Substring(end), facts);
                    opened = message.Length = 0;
                }
            }
        }

        // An entry that was cut short has no time, and is reported as such.
        if (opened > 0)
        {
            yield return Entry(opened, message.ToString(), "", facts);
        }
    }

    private static Row Entry(int line, string message, string attributes, TableFacts facts)
    {
        string Attribute(string name) => Regex.Match(attributes, $"[< ]{name}=\"([^\"]*)").Groups[1].Value;

        // Writers disagree on the sign of the minutes that follow the time, so it is taken as written.
        string time = Attribute("time").Split('+', '-')[0],
            date = Regex.Replace(Attribute("date"), @"^(\d\d?)-(\d\d?)-(\d{4})$", "$3-$1-$2");
        string? level = Attribute("type") switch
        {
            "0" or "1" => "INFO",
            "2" => "WARNING",
            "3" => "ERROR",
            var other => CellText.Clean(other),
        };
        facts.CountLogEntry(level);
        return new(line, [CellText.Clean($"{date} {time}"), level, CellText.Clean($"{Attribute("component")} {message}")]);
    }
}
