using System.Runtime.CompilerServices;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Mapping;

namespace Srgm.Core.Import.Records;

/// <summary>The days on which anything in a dated file happened, in any row, which show how recently it was exported.</summary>
internal sealed class FileActivity
{
    private readonly ColumnActivity own;
    private readonly ColumnActivity? resolved;
    private readonly List<ColumnActivity> others;

    public FileActivity(ColumnMapping mapping)
    {
        var resolvedColumn = mapping.Tickets.Resolved.FirstOrDefault();
        own = new(mapping.Main, mapping.Profile);
        resolved = resolvedColumn is null ? null : new(resolvedColumn, mapping.Profile);
        others = mapping
            .OtherDates.FindAll(column => column != resolvedColumn)
            .ConvertAll(column => new ColumnActivity(column, mapping.Profile));
    }

    [MethodImpl(HotPath.Inlined)]
    public void SeeAnyRow()
    {
        for (int i = 0; i < others.Count; i++)
        {
            others[i].SeeRow();
        }
    }

    /// <summary>A stored row's own and resolved dates are read anyway, and are not looked at twice.</summary>
    public void SeeDroppedRow()
    {
        own.SeeRow();
        resolved?.SeeRow();
    }

    /// <summary>At least one stamp from each day.</summary>
    public List<long> Finish(DateColumnReader dates, long[] storedDates, long[] storedResolved)
    {
        List<long> later = [.. LatestOfEachDay(storedResolved), .. resolved?.Ticks(dates) ?? []];
        others.ForEach(column => later.AddRange(column.Ticks(dates)));

        // A date that is still to come is a plan, whatever its column is called.
        long tomorrow = DateTime.UtcNow.AddDays(1).Ticks;
        return [.. LatestOfEachDay(storedDates), .. own.Ticks(dates), .. later.FindAll(stamp => stamp < tomorrow)];
    }

    [MethodImpl(HotPath.Optimized)]
    private static List<long> LatestOfEachDay(long[] stamps)
    {
        long first = long.MaxValue,
            last = 0;
        foreach (long stamp in stamps)
        {
            (first, last) = stamp > 0 ? (Math.Min(first, stamp), Math.Max(last, stamp)) : (first, last);
        }

        long firstDay = Math.Min(first, last) / TimeSpan.TicksPerDay;
        long[] latest = new long[last / TimeSpan.TicksPerDay - firstDay + 1];
        foreach (long stamp in stamps)
        {
            long day = Math.Max(0, stamp / TimeSpan.TicksPerDay - firstDay);
            latest[day] = Math.Max(latest[day], stamp);
        }

        return [.. Array.FindAll(latest, stamp => stamp > 0)];
    }
}
