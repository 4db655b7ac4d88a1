using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables.Logs;

/// <summary>The W3C extended log of IIS and other web servers, whose "#Fields:" line names its columns.</summary>
internal sealed class W3cLogFormat : FileFormat
{
    private const string FieldsMark = "#Fields:";

    public override TableFile? Read(InputFile file)
    {
        if (
            file.Text.Head is not ['#', ..]
            || Array.Find(file.Text.FirstLines(10), NamesFields) is not { } line
            || Split(line.Substring(FieldsMark.Length)) is not ["date", "time", ..] names
        )
        {
            return null;
        }

        string[] others = [.. names.Skip(2)];
        var rows = file.Own(new Requests(file, others));
        return new(file, new Table(rows, ["Time", "Level", .. others], rows.TakeSample()));
    }

    private static bool NamesFields(string line) => line.StartsWith(FieldsMark, StringComparison.Ordinal);

    private static string[] Split(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private sealed class Requests(InputFile file, string[] columns)
        : RowSource(file.Place with { RowNoun = "line" }, TableFormat.Log, file.Text.Facts)
    {
        private readonly IEnumerator<string> lines = file.Text.Lines().GetEnumerator();

        // The server writes a new line of names whenever its settings change.
        private string[] names = [],
            values = [];

        public override int Width => 2 + columns.Length;

        public override object? this[int column] =>
            column switch
            {
                // The format's stamps are in UTC.
                0 => $"{Field("date")} {Field("time")}Z",
                1 => Field("sc-status") is { } status ? LogEntry.LevelOfStatus(status[0]) : "INFO",
                _ => Field(columns[column - 2]),
            };

        public override bool Read()
        {
            while (lines.MoveNext())
            {
                Number++;
                values = Split(lines.Current);
                names = NamesFields(lines.Current) ? Split(lines.Current.Substring(FieldsMark.Length)) : names;
                if (values is [[not '#', ..], ..])
                {
                    return true;
                }

                Facts.LeaveOut("of comment", values.Length > 0 ? 1 : 0);
            }

            return false;
        }

        public override void Dispose()
        {
            lines.Dispose();
            base.Dispose();
        }

        private string? Field(string name) =>
            values.ElementAtOrDefault(Array.IndexOf(names, name)) is not (null or "-") and var value
                ? CellText.Clean(value)
                : null;
    }
}
