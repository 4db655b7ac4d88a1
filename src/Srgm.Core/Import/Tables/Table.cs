using System.Runtime.CompilerServices;

namespace Srgm.Core.Import.Tables;

/// <summary>
/// The one shape that every source is given: named columns, a sample of the first rows, and a single pass over all of them.
/// </summary>
internal sealed class Table(RowSource source, List<string> columns, List<Row> sample)
{
    private int replayed;
    private Row? current;

    /// <summary>A source of objects adds to these as it meets new fields.</summary>
    public List<string> Columns => columns;

    public List<Row> Sample => sample;

    public bool SampleIsWhole => source.SampleIsWhole;

    public bool HasHeader { get; init; } = true;

    /// <summary>The number of the header's last row; 0 without one.</summary>
    public int HeaderRow { get; init; }

    /// <summary>Only its place gives a cell its column, so a row can be ragged, a total or a remark.</summary>
    public bool IsGrid => Format is TableFormat.Delimited or TableFormat.Spaced or TableFormat.Workbook;

    public Place Place => source.Place;

    public string? SheetName => source.SheetName;

    public TableFormat Format => source.Format;

    public TableFacts Facts => source.Facts;

    /// <summary>What parted the fields of a text file; a space stands for any white space.</summary>
    public char? Delimiter => source.Delimiter;

    public Preamble Preamble { get; init; } = Preamble.None;

    public int RowNumber => current?.Number ?? source.Number;

    public int Width => current?.Cells.Length ?? source.Width;

    public object? this[int column]
    {
        [MethodImpl(HotPath.Inlined)]
        get =>
            current is not null ? current[column]
            : column < source.Width ? source[column]
            : null;
    }

    /// <inheritdoc cref="RowSource.CopyText"/>
    [MethodImpl(HotPath.Inlined)]
    public int CopyText(int column, char[] buffer) => current is null ? source.CopyText(column, buffer) : -1;

    /// <summary>A copy of the current row's cells.</summary>
    public object?[] Cells()
    {
        var cells = new object?[Width];
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = this[i];
        }

        return cells;
    }

    /// <summary>An empty cell, a ruled line, or the fence around a Markdown block.</summary>
    public static bool IsDecoration(object? cell) =>
        cell is null
        || (
            cell is string { Length: > 1 } text
            && (text.StartsWith("```", StringComparison.Ordinal) || text.Trim('-', '=', '_', ':', '+', ' ').Length == 0)
        );

    /// <summary>The same source in another shape. The sample must be whole.</summary>
    public Table Reshaped(List<string> names, List<Row> rows) => new(source, names, rows) { Preamble = Preamble };

    /// <summary>The same table, with one column worked out from each row in turn.</summary>
    public Table WithColumn(int index, string name, Func<Row, object?> compute)
    {
        IEnumerable<Row> Computed()
        {
            while (Read())
            {
                var row = new Row(RowNumber, Cells());
                object? cell = compute(row);
                if (index < row.Cells.Length)
                {
                    row.Cells[index] = cell;
                }

                yield return row;
            }
        }

        var rows = new ListedRows(Computed(), Place, source);
        List<string> names = [.. columns];
        names[index] = name;
        return new(rows, names, rows.TakeSample()) { HeaderRow = HeaderRow, Preamble = Preamble };
    }

    public bool Read()
    {
        current = replayed < sample.Count ? sample[replayed++] : null;
        return current is not null || source.Read();
    }
}
