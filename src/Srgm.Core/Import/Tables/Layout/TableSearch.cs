using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables.Layout;

/// <summary>Finds the table in a grid of cells, and gives one that was laid out by hand a row for each observation.</summary>
internal static class TableSearch
{
    public static Table Find(RowSource source, DateReader dates)
    {
        var rows = source.TakeSample();
        var table = TransposedTable.Turn(source, rows, dates) ?? HeaderSearch.Find(source, rows, dates);
        table = SideBySideBlocks.Stack(table);
        table = NestedPivot.KeepMonths(table, dates);
        table = YearAndPeriod.Join(table, dates);
        return RangeLabels.TakeEnds(table);
    }
}
