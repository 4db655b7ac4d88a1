using System.Runtime.CompilerServices;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Import.Records;

/// <summary>Counts the rows of delimited text that are as wide as neither the header nor most other rows.</summary>
internal sealed class RaggedRowTally : RowTally
{
    private readonly Table table;
    private readonly int usualWidth;

    public RaggedRowTally(Table table)
    {
        this.table = table;

        // Event Viewer writes one field more than its header, and a spreadsheet may pad every row.
        var widths = table.Sample.ConvertAll(row => row.Cells.Length);
        int usual = RowWidths.Usual(widths);
        bool evenlyDivided = widths[(widths.Count - 1) / 2] != usual;
        usualWidth = evenlyDivided ? table.Columns.Count : usual;
    }

    [MethodImpl(HotPath.Inlined)]
    public void SeeRow()
    {
        if (table.Width is var width && width != usualWidth && width != table.Columns.Count)
        {
            Add(table.RowNumber);
        }
    }
}
