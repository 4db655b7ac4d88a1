using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables.Delimited;

/// <summary>The rows of a short text without quotes. Splitting it takes less time than loading the CSV library.</summary>
internal sealed class UnquotedRows(TextFile file, char delimiter, Place place)
    : RowSource(place, TableFormat.Delimited, file.Facts)
{
    private readonly string[] lines = file.Head.Split('\n');
    private string[] cells = [];

    public override int Width => cells.Length;

    public override object? this[int column] => CellText.Clean(cells[column]);

    public override bool Read()
    {
        if (Number == lines.Length)
        {
            return false;
        }

        cells = lines[Number++].Split(delimiter);
        return true;
    }
}
