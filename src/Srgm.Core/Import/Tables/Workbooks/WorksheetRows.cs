using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables.Workbooks;

/// <summary>A sheet's rows as a reader sees them, where a cell that is merged down the page stands in each of its rows.</summary>
internal sealed class WorksheetRows(Sheet sheet, Place place, DateReader dates)
    : RowSource(place, TableFormat.Workbook, new())
{
    private readonly IEnumerator<SheetRow> rows = sheet.Rows.GetEnumerator();
    private readonly ILookup<int, MergedCells> merges = sheet
        .Merges.Where(merge => merge.LastRow > merge.FirstRow)
        .ToLookup(merge => merge.FirstRow);

    // The merged cells that reach down into the current row.
    private readonly List<(int Column, object Value, int LastRow)> reaching = [];
    private readonly Dictionary<int, object> cells = [];
    private int width;

    public override int Width => width;

    public override object? this[int column] => cells.TryGetValue(column, out object? cell) ? cell : null;

    public override bool Read()
    {
        while (rows.MoveNext())
        {
            var row = rows.Current;
            Number = row.Number;
            reaching.RemoveAll(merged => merged.LastRow < row.Number);
            bool continues = reaching.Count > 0 && Continues(row);
            Fill(row);
            if (!continues)
            {
                Facts.HiddenRows += row.Hidden ? 1 : 0;
                return true;
            }

            Facts.MergedRows++;
            Facts.LeaveOut("merged with the row above");
        }

        return false;
    }

    public override void Dispose()
    {
        rows.Dispose();
        base.Dispose();
    }

    /// <summary>A report whose steps take a row each has its key, its date and most other cells merged over them.</summary>
    private bool Continues(SheetRow row) =>
        reaching.Count > row.Cells.Count
        && reaching.Min(merged => merged.Column) < row.Cells[0].Column
        && reaching.Exists(merged => dates.IsDate(merged.Value));

    private void Fill(SheetRow row)
    {
        cells.Clear();
        width = 0;

        // A number to the left labels the rows, as a week does. Elsewhere it is a sum over them, which must count once.
        foreach (var (column, value, _) in reaching)
        {
            if (value is not double || column < row.Cells[0].Column)
            {
                Put(column, value);
            }
        }

        row.Cells.ForEach(cell => Put(cell.Column, cell.Value));
        HashSet<int>? covered = null;
        foreach (var merge in merges[row.Number])
        {
            covered ??= [.. reaching.Select(merged => merged.Column)];
            if (this[merge.FirstColumn] is { } value && covered.Add(merge.FirstColumn))
            {
                reaching.Add((merge.FirstColumn, value, merge.LastRow));
            }
        }
    }

    private void Put(int column, object value)
    {
        cells[column] = value;
        width = Math.Max(width, column + 1);
    }
}
