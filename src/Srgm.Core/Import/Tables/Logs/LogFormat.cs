using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables.Logs;

/// <summary>Text logs: lines that have a stamp and free text, and are no table.</summary>
internal sealed class LogFormat : FileFormat
{
    private const int MostLines = 1000;

    public override TableFile? Read(InputFile file)
    {
        // A log's words are parted by spaces, so that delimiter does not speak against one.
        var place = file.Place with { RowNoun = "line" };
        if (
            file.Options.Delimiter is not (null or ' ')
            || LogRecognition.Of(file.Text.FirstLines(MostLines), file.Options.Dates, place) is not { } log
        )
        {
            return null;
        }

        var stamps = new LogStamps(log.StampPlace, compiled: !file.HeadIsWhole);
        return new(file, Open(file.Own(new LogRows(file.Text.Lines(), stamps, log.HasLevels, place, file.Text.Facts))));
    }

    /// <summary>Piped text as a log, or null if it is none.</summary>
    public static Table? Read(IEnumerable<object?> values, string name, DateReader dates)
    {
        if (!values.Take(MostLines).All(value => value is string or null))
        {
            return null;
        }

        var place = new Place(name, "line");
        var lines = values.SelectMany(value => CellText.Of(value).Replace("\r\n", "\n").Split('\n'));
        if (CmTraceFormat.Opens(lines.FirstOrDefault() ?? ""))
        {
            return Open(CmTraceFormat.Rows(lines, place, new()));
        }

        return LogRecognition.Of([.. lines.Take(MostLines)], dates, place) is { } log
            ? Open(new LogRows(lines, new(log.StampPlace), log.HasLevels, place, new()))
            : null;
    }

    public static Table Open(RowSource rows) => new(rows, ["Time", "Level", "Message"], rows.TakeSample());
}
