namespace Srgm.Core.Import.Tables;

/// <summary>A row that has been copied out of its source.</summary>
internal sealed class Row(int number, object?[] cells)
{
    public int Number => number;

    public object?[] Cells => cells;

    public int Filled => Array.FindAll(cells, cell => cell is not null).Length;

    /// <summary>The cells up to the last that holds anything.</summary>
    public int UsedWidth => Array.FindLastIndex(cells, cell => cell is not null) + 1;

    public object? this[int column] => column < cells.Length ? cells[column] : null;
}
