namespace Srgm.Core.Import.Tables;

/// <summary>A cursor over rows of cells, which is all that a file format has to provide.</summary>
internal abstract class RowSource : IDisposable
{
    /// <summary>The number by which the user finds the current row.</summary>
    public int Number { get; protected set; }

    public abstract int Width { get; }

    /// <summary>
    /// A cell of the current row, below <see cref="Width"/>: see <see cref="Cells.CellText"/> for what it can be.
    /// </summary>
    public abstract object? this[int column] { get; }

    public abstract bool Read();

    public virtual void Dispose() { }
}
