using System.Runtime.CompilerServices;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Profiling;

namespace Srgm.Core.Import.Records;

/// <summary>A column of dates that any row may lack, and that never costs the import.</summary>
internal sealed class OptionalDates(Column column, TableProfile profile)
{
    // Anything up to the first day of Unix time stands in for a missing date.
    private static readonly long Earliest = new DateTime(1970, 1, 3).Ticks;

    private readonly DateColumnReader dates = new(column.Header, profile.Dates.Style, profile.Table.Place);
    private readonly List<bool> present = [];
    private readonly char[] text = new char[DayCache.MaxLength];

    [MethodImpl(HotPath.Inlined)]
    public void AddCurrent()
    {
        if (!AddIfCached())
        {
            Add(profile.Table[column.Index]);
        }
    }

    /// <summary>Adds the current row's cell if its day has been added before, which takes no string.</summary>
    [MethodImpl(HotPath.Optimized)]
    public bool AddIfCached()
    {
        if (!dates.IsCached(text, profile.Table.CopyText(column.Index, text), out var stamp))
        {
            return false;
        }

        dates.Add(stamp);
        present.Add(true);
        return true;
    }

    /// <returns>Whether the cell holds a date.</returns>
    [MethodImpl(HotPath.Optimized)]
    public bool Add(object? cell)
    {
        var date = cell is null ? null : dates.Read(cell);
        if (date is not null)
        {
            dates.Add(date.Value, cell!, profile.Table.RowNumber);
        }

        present.Add(date is not null);
        return date is not null;
    }

    /// <summary>For each cell that was added; 0 where there is no date.</summary>
    /// <param name="lead">Settles the order of day and month where this column's own cells do not.</param>
    public long[] Ticks(DateColumnReader lead)
    {
        long[] known = dates.ResolveLike(lead),
            ticks = new long[present.Count];
        for (int row = 0, next = 0; row < ticks.Length; row++)
        {
            ticks[row] = present[row] && known[next++] is var stamp && stamp >= Earliest ? stamp : 0;
        }

        return ticks;
    }
}
