namespace Srgm.Core.Import.Tables;

internal enum TableFormat
{
    Delimited,
    Spaced,
    Json,
    Objects,
    Workbook,
    Log,
    TestResults,
}

/// <summary>A cursor over rows of cells, which is all that a file format has to provide.</summary>
internal abstract class RowSource(Place place, TableFormat format, TableFacts facts) : IDisposable
{
    private const int SampleRows = 300,
        SampleCharacters = 8_000_000;

    public Place Place => place;

    public TableFormat Format => format;

    public TableFacts Facts => facts;

    public string? SheetName { get; init; }

    /// <summary>What parts the fields of a text file; a space stands for any white space.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The number by which the user finds the current row.</summary>
    public int Number { get; protected set; }

    /// <summary><see cref="TakeSample"/> came to the last row.</summary>
    public bool SampleIsWhole { get; private set; }

    public abstract int Width { get; }

    /// <summary>
    /// A cell of the current row, below <see cref="Width"/>: see <see cref="Cells.CellText"/> for what it can be.
    /// </summary>
    public abstract object? this[int column] { get; }

    /// <summary>Copies a cell's text without making a string of it, and gives its length; -1 where the source cannot.</summary>
    public virtual int CopyText(int column, char[] buffer) => -1;

    public abstract bool Read();

    /// <summary>Copies the first rows that hold anything.</summary>
    public List<Row> TakeSample(bool keepBlanks = false)
    {
        var rows = new List<Row>();
        for (long characters = 0; rows.Count < SampleRows && characters < SampleCharacters;)
        {
            if (!Read())
            {
                SampleIsWhole = true;
                break;
            }

            var cells = new object?[Width];
            bool keep = keepBlanks;
            long size = 0;
            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] = this[i];
                keep |= !Table.IsDecoration(cells[i]);
                size += 4 + (cells[i] is string text ? text.Length : 0);
            }

            if (keep)
            {
                rows.Add(new(Number, cells));
                characters += size;
            }
        }

        return rows;
    }

    public virtual void Dispose() { }
}
