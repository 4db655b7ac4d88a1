namespace Srgm.Core.Import.Tables;

/// <summary>A source for rows that are made whole, one after another.</summary>
internal sealed class ListedRows(IEnumerable<Row> rows, Place place, TableFormat format, TableFacts facts)
    : RowSource(place, format, facts)
{
    private readonly IEnumerator<Row> cursor = rows.GetEnumerator();

    /// <summary>Rows that were made from those of another source.</summary>
    public ListedRows(IEnumerable<Row> rows, Place place, RowSource original)
        : this(rows, place, original.Format, original.Facts) => (SheetName, Delimiter) = (original.SheetName, original.Delimiter);

    public override int Width => cursor.Current.Cells.Length;

    public override object? this[int column] => cursor.Current[column];

    public override bool Read()
    {
        bool found = cursor.MoveNext();
        Number = found ? cursor.Current.Number : Number;
        return found;
    }

    public override void Dispose()
    {
        cursor.Dispose();
        base.Dispose();
    }
}
