using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;

namespace Srgm.Core.Import.Tables.Layout;

/// <summary>A table whose weeks or dates run across the page, with a label at the start of each row.</summary>
internal sealed class TransposedTable
{
    private const int FewestPeriods = 3,
        MostRows = 100;

    private readonly RowSource source;
    private readonly Row heading;
    private readonly List<Row> body;
    private readonly int labelColumn;
    private readonly List<int> periodColumns = [];

    private TransposedTable(RowSource source, Row heading, List<Row> body)
    {
        (this.source, this.heading, this.body) = (source, heading, body);
        labelColumn = Array.FindIndex((body.Count > 0 ? body[0] : heading).Cells, cell => cell is not null);
        int width = body.Append(heading).Max(row => row.Cells.Length);
        for (int column = labelColumn + 1; column < width; column++)
        {
            // Numbers without a heading stay, so that they are reported like any other row without a time.
            if (heading[column] is { } cell ? !IsTotal(cell) : body.Exists(row => NumberText.IsNumber(row[column])))
            {
                periodColumns.Add(column);
            }
        }
    }

    private string Corner => CellText.Of(heading[labelColumn]);

    private bool CornerNamesPeriods =>
        RoleOf(heading) is ColumnRole.Period or ColumnRole.Time or ColumnRole.Date or ColumnRole.FailureTime or ColumnRole.Gap;

    /// <summary>The table with a row for each period, or null if the rows are not laid out this way.</summary>
    /// <param name="rows">The source's first rows.</param>
    public static Table? Turn(RowSource source, List<Row> rows, DateReader dates)
    {
        int top = rows.Count > MostRows ? -1 : rows.FindIndex(row => row.Filled >= FewestPeriods);
        if (top < 0 || (rows[top].Filled == FewestPeriods && rows[top][0] is not null) || !source.SampleIsWhole)
        {
            return null;
        }

        var table = new TransposedTable(source, rows[top], rows.GetRange(top + 1, rows.Count - top - 1)).Turn(dates);
        source.Facts.LeaveOut("above the table", table is null ? 0 : top);
        return table;
    }

    private static bool IsTotal(object? cell) => cell is string text && text.Means(NameTerm.Total);

    /// <summary>Parts "Week 3" or "W3" into its word and its number.</summary>
    private static (string Word, double Number)? Numbered(object? cell)
    {
        string text = cell as string ?? "",
            word = text.TrimEnd("0123456789".ToCharArray()),
            key = CellText.Key(word);
        return word.Length < text.Length && (key == "w" || ColumnName.RoleOf(key) == ColumnRole.Period)
            ? (key == "w" ? "Week" : word.Trim(' ', '-', '_', '.', '#'), NumberText.LikelyValue(text.Substring(word.Length)))
            : null;
    }

    private Table? Turn(DateReader dates)
    {
        List<object> headings = [.. periodColumns.Select(column => heading[column]).OfType<object>()];
        if (headings.Count < FewestPeriods || !body.TrueForAll(row => IsSeries(row, dates)))
        {
            return null;
        }

        bool numbered = headings.TrueForAll(cell => Numbered(cell) is not null);
        string? name = numbered ? Numbered(headings[0])!.Value.Word : NameOfPeriods(headings, dates);
        if (name is null || (body.Count == 0 && name != Corner))
        {
            return null;
        }

        source.Facts.Note("The table runs across the page.");
        var periods = periodColumns.ConvertAll(column => numbered ? Numbered(heading[column])?.Number : heading[column]);
        var series = body.FindAll(row => !IsTotal(row[labelColumn]));
        bool areParts = series.Count > 1 && series.TrueForAll(row => RoleOf(row) == ColumnRole.Unknown);
        return areParts ? Stack(name, periods, series) : Transpose(name, periods);
    }

    /// <summary>Null unless the headings are dates, or the labels say that they are periods.</summary>
    private string? NameOfPeriods(List<object> headings, DateReader dates)
    {
        if (body.Count > 0 && headings.TrueForAll(dates.IsDate) && (Corner.Length == 0 || !dates.IsValue(Corner)))
        {
            return CornerNamesPeriods ? Corner : "Date";
        }

        // "Failure number" above "Time between failures".
        bool namesEachRow = body.Count > 0 && body.Prepend(heading).All(row => RoleOf(row) != ColumnRole.Unknown),
            areValues = headings.TrueForAll(dates.IsValue) && (CornerNamesPeriods || namesEachRow),
            labelCounts =
                CornerNamesPeriods
                && body.Exists(row => RoleOf(row) is ColumnRole.Failures or ColumnRole.Count or ColumnRole.CumulativeCount)
                && !headings.Exists(cell => ColumnName.IsKnown(CellText.Of(cell)));
        return areValues || labelCounts ? Corner : null;
    }

    private bool IsSeries(Row row, DateReader dates) =>
        row[labelColumn] is string label
        && !dates.IsValue(label)
        && periodColumns.TrueForAll(column =>
            heading[column] is null || row[column] is null or "-" || dates.IsValue(row[column])
        );

    private ColumnRole RoleOf(Row row) => ColumnName.RoleOf(CellText.Of(row[labelColumn]));

    /// <summary>Each row is a measure of its own, such as Found and Fixed, and becomes a column.</summary>
    private Table Transpose(string name, List<object?> periods) =>
        Turned(
            "column",
            [name, .. body.Select(row => CellText.Of(row[labelColumn]))],
            periodColumns.Select((column, i) => new Row(column + 1, [periods[i], .. body.Select(row => row[column])]))
        );

    /// <summary>Each row counts the failures of one part, such as a component. An empty cell is then a count of 0.</summary>
    private Table Stack(string name, List<object?> periods, List<Row> parts)
    {
        source.Facts.LeaveOut("of totals", body.Count - parts.Count);
        string partName = CornerNamesPeriods || Corner.Length == 0 ? "Part" : Corner;
        source.Facts.PartsColumn = partName;
        static object Count(object? cell) => cell is null or "-" ? 0.0 : cell;
        var rows = periodColumns.SelectMany((column, i) =>
            parts.Select(row => new Row(row.Number, [periods[i], row[labelColumn], Count(row[column])]))
        );
        return Turned("row", [name, partName, "New failures"], rows);
    }

    private Table Turned(string rowNoun, List<string> names, IEnumerable<Row> rows)
    {
        var turned = new ListedRows(rows, source.Place with { RowNoun = rowNoun }, source);
        return new(turned, names, turned.TakeSample(keepBlanks: true));
    }
}
