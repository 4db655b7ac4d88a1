using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;

namespace Srgm.Core.Import.Tables.Layout;

/// <summary>Finds the table in a grid of cells: below its titles and export details, and with or without a header.</summary>
internal sealed class HeaderSearch
{
    // A row's score as a header: these for each known name and for a date of creation, and 1 for each cell.
    private const int NameScore = 1000,
        CreationScore = 100 * NameScore;

    private readonly RowSource source;
    private readonly List<Row> rows;
    private readonly DateReader dates;
    private readonly bool[] hasValue;
    private readonly int[] knownNames;
    private readonly int dataWidth;

    private HeaderSearch(RowSource source, List<Row> rows, DateReader dates)
    {
        (this.source, this.rows, this.dates) = (source, rows, dates);
        (hasValue, knownNames) = (new bool[rows.Count], new int[rows.Count]);
        var widths = new List<int>();
        for (int i = 0; i < rows.Count; i++)
        {
            hasValue[i] = Array.Exists(rows[i].Cells, dates.IsValue) && !IsHeaderWithNumbers(rows[i]);
            if (hasValue[i])
            {
                widths.Add(rows[i].Filled);
            }
        }

        dataWidth = Math.Max(1, RowWidths.Usual(widths));
    }

    /// <param name="rows">The source's first rows.</param>
    public static Table Find(RowSource source, List<Row> rows, DateReader dates)
    {
        var search = new HeaderSearch(source, rows, dates);
        return search.FindHeader() is >= 0 and int header ? search.UnderHeader(header) : search.WithoutHeader();
    }

    private static Preamble ReadPreamble(List<Row> rows) =>
        rows.Count == 0
            ? Preamble.None
            : new(rows.ConvertAll(row => string.Join(" ", Array.ConvertAll(row.Cells, CellText.Of)).Trim()));

    private static void AddUnits(List<string> names, Row units)
    {
        for (int i = 0; i < names.Count; i++)
        {
            string unit = CellText.Of(units[i]).Trim('(', ')', '[', ']');
            names[i] += UnitWords.Parse(CellText.Key(unit)) is null ? "" : $" ({unit})";
        }
    }

    private static int CountKnownNames(Row row) =>
        Array.FindAll(row.Cells, cell => cell is string text && ColumnName.IsKnown(text)).Length;

    private static bool IsUnit(string text) =>
        text[0] is '(' or '['
        || text is "-" or "#"
        || UnitWords.Parse(CellText.Key(text)) is not null
        || CellText.Key(text) is "count" or "number" or "no" or "n" or "date" or "text" or "unit" or "units";

    private static bool NamesCreation(Row row) =>
        Array.Exists(row.Cells, cell => cell is string text && ColumnName.IsCreation(text));

    private Table UnderHeader(int header)
    {
        // The row that was found may be either half of a header of two rows.
        header -= JoinHeader(header) is null && JoinHeader(header - 1) is not null ? 1 : 0;
        var joined = JoinHeader(header);
        var names = joined ?? [.. rows[header].Cells.Take(rows[header].UsedWidth).Select(CellText.Of)];
        source.Facts.LeaveOut("above the table", header);

        // A line above a single column may be its title as well as its name.
        var prose = rows.GetRange(0, rows[header].Filled == 1 ? header + 1 : header);
        int first = header + (joined is null ? 1 : 2);
        for (; first < rows.Count && ContinuesHeader(first); first++)
        {
            source.Facts.LeaveOut("under the header");
            prose.Insert(0, rows[first]);
            if (rows[first].Filled > 1 || source.Delimiter != ' ')
            {
                AddUnits(names, rows[first]);
            }
        }

        return new(source, names, rows.GetRange(first, rows.Count - first))
        {
            Preamble = ReadPreamble(prose),
            HeaderRow = rows[first - 1].Number,
        };
    }

    private Table WithoutHeader()
    {
        int first = 0;
        while (first < rows.Count && !(hasValue[first] && SpansTable(first)))
        {
            first++;
        }

        source.Facts.LeaveOut("above the table", first);
        var sample = rows.GetRange(first, rows.Count - first);

        // A single line of numbers is a list.
        if (sample is [{ Filled: > 2 } line] && Array.TrueForAll(line.Cells, cell => cell is null || NumberText.IsNumber(cell)))
        {
            sample = [.. line.Cells.OfType<object>().Select(cell => new Row(line.Number, [cell]))];
        }

        var preamble = ReadPreamble(rows.GetRange(0, first));
        int width = sample.Count == 0 ? 0 : sample[0].UsedWidth;
        var names = preamble.NameColumns(width, numbered: sample.Count > 0 && NumberText.LikelyValue(sample[0][0]) == 1);
        return new(source, names ?? [.. Enumerable.Range(0, width).Select(Preamble.Unnamed)], sample)
        {
            HasHeader = names is not null,
            Preamble = preamble,
        };
    }

    /// <summary>The best row of words above the data; -1 if there is none.</summary>
    private int FindHeader()
    {
        if (Array.IndexOf(hasValue, true) < 0)
        {
            int widest = rows.Count == 0 ? 0 : rows.Max(row => row.Filled);
            return rows.FindIndex(row => row.Filled > widest / 2);
        }

        int best = -1;
        for (int i = 0; i < rows.Count && !OpensData(i, best); i++)
        {
            if (!hasValue[i])
            {
                knownNames[i] = CountKnownNames(rows[i]);
                best = MayBeHeader(i, best) && Outranks(i, best) ? i : best;
            }
        }

        // Prose that describes the columns is no header, even where a comma cuts it to the table's width.
        bool isProse =
            best >= 0 && knownNames[best] < Math.Max(2, dataWidth) && ReadPreamble(rows.GetRange(0, best + 1)).DescribesColumns;
        return isProse ? -1 : best;
    }

    // "Exported, 2025-05-01" has its label first; a row that opens with a value is data.
    private bool OpensData(int index, int header) =>
        hasValue[index]
        && SpansTable(index)
        && ((header >= 0 && knownNames[header] > 1) || dates.IsValue(Array.Find(rows[index].Cells, cell => cell is not null)));

    private bool MayBeHeader(int index, int best)
    {
        // The column of row numbers often has no name.
        bool wideEnough = SpansTable(index) || (knownNames[index] > 0 && rows[index].Cells is [null, _, ..]),
            givesUnits = best >= 0 && best == index - 1 && Score(best) >= NameScore && IsUnitsRow(index);
        return wideEnough && !givesUnits;
    }

    private bool Outranks(int index, int best)
    {
        int lead = Score(index) - (best < 0 ? 0 : Score(best));

        // Below values, a row of words may as well be a remark among the data.
        if (Array.IndexOf(hasValue, true, best + 1, index - best - 1) >= 0)
        {
            return lead > 0 && (knownNames[index] > 0 || rows[index].Filled >= dataWidth);
        }

        // Of equals the lower wins, unless it is a single cell right under the other, which may be a bad first value.
        return lead > 0
            || (
                lead == 0
                && Array.IndexOf(hasValue, true) > index
                && rows[index].Number > rows[best].Number + (rows[index].Filled == 1 ? 1 : 0)
            );
    }

    private int Score(int index) =>
        NameScore * knownNames[index] + (NamesCreation(rows[index]) ? CreationScore : 0) + rows[index].Filled;

    private bool SpansTable(int index) => rows[index].Filled >= Math.Min(2, dataWidth);

    // A wide header can have a column named for a year or a version.
    private bool IsHeaderWithNumbers(Row row) =>
        row.Cells.Length > 3 && !Array.Exists(row.Cells, dates.IsDate) && NamesCreation(row) && CountKnownNames(row) > 1;

    private List<string>? JoinHeader(int upper) =>
        upper >= 0 && upper + 2 < rows.Count && !hasValue[upper] && !hasValue[upper + 1] && hasValue[upper + 2]
            ? TwoRowHeader.Names(rows[upper], rows[upper + 1])
            : null;

    // Between white space a header cannot wrap inside its cells, so it runs on in lines of its own.
    private bool ContinuesHeader(int index) =>
        IsUnitsRow(index)
        || (source.Delimiter == ' ' && !hasValue[index] && rows[index].Filled == 1 && Array.IndexOf(hasValue, true, index) > 0);

    private bool IsUnitsRow(int index) =>
        !hasValue[index] && Array.TrueForAll(rows[index].Cells, cell => cell is null || (cell is string text && IsUnit(text)));
}
