using System.Runtime.CompilerServices;
using Srgm.Core.Data;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Timelines;

/// <summary>
/// What dated tickets tell beside their times: which are open, which versions they list, and the file's other versions.
/// </summary>
internal sealed class TicketContext(RecordSet records, DateValues stamps, DateWindow window, DateGrid grid)
{
    private const long Day = TimeSpan.TicksPerDay;

    private readonly long[]? resolved = records.Tickets.Resolved;
    private readonly bool resolvedByDay =
        records.Tickets.Resolved is { } ticks && Array.TrueForAll(ticks, stamp => stamp % Day == 0);

    /// <summary>The reports of each version's series, in the order in which they were added.</summary>
    private readonly List<VersionReports> reports = [];

    public Series AddTo(Series series, int[]? weights, long origin)
    {
        var rows = series.Group.Rows;
        if (series.Group.Version is { } version)
        {
            var times = new List<double>(rows.Count);
            for (int i = 0; i < rows.Count; i++)
            {
                for (int copy = weights?[i] ?? 1; copy > 0 && grid.IntervalOf(stamps.Ticks[rows[i]]) >= 0; copy--)
                {
                    times.Add(window.Time(Opened(rows[i]), grid.Start));
                }
            }

            times.Sort();
            reports.Add(new(InertText.Name(version), [.. times]));
            series = series with { Start = new(origin, stamps.Kind) };
        }

        if (records.Tickets.Versions is { } listed)
        {
            series = series with { SharedVersions = SharedVersions(rows, listed) };
        }

        // A query that found nothing has nothing open.
        return resolved is null && !records.Mapping.Profile.IsEmpty ? series : series with { Tickets = Tickets(rows, origin) };
    }

    /// <summary>Puts versions in the order of their first reports, each with the others of its group.</summary>
    public List<Series> WithVersions(List<Series> all, bool endAssumed)
    {
        if (reports.Count == 0)
        {
            // Every version may lie before -Start.
            return all.Count > 0 ? all : [new() { End = window.Time(grid.End, grid.Start), EndAssumed = endAssumed }];
        }

        List<Series> ordered = [];
        var families = Enumerable
            .Range(0, all.Count)
            .OrderBy(i => reports[i].Times[0])
            .GroupBy(i => string.Join("\n", all[i].Group.Labels), StringComparer.OrdinalIgnoreCase);
        foreach (var family in families)
        {
            VersionReports[] versions = [.. family.Select(i => reports[i])];
            double knownUntil = window.Time(grid.End, grid.Start);
            int own = 0;
            foreach (var series in family.Select(i => all[i]))
            {
                double start = window.Time(series.Start!.Value.Ticks, grid.Start);
                ordered.Add(series with { Versions = new(versions, own++, start, knownUntil) });
            }
        }

        return ordered;
    }

    // A date without a time of day stands at its noon.
    private long Opened(int row) => Math.Min(grid.End, stamps.Ticks[row] + (stamps.DaysOnly ? Day / 2 : 0));

    /// <summary>Reports of one moment have no order, so a version counts only if all of the earliest list it.</summary>
    private SharedVersion[] SharedVersions(List<int> rows, VersionLists listed)
    {
        var inOrder = FirstReports(rows, listed);
        if (inOrder is not [int earliest, ..])
        {
            return [];
        }

        var comparer = StringComparer.OrdinalIgnoreCase;
        string[] VersionsOf(int row) => listed.Lists[listed.OfRow[row]];
        List<SharedVersion> shared = [];
        foreach (string name in VersionsOf(earliest).Distinct(comparer).OrderBy(name => name, comparer))
        {
            int without = inOrder.FindIndex(row => !VersionsOf(row).Contains(name, comparer));
            if (without < 0)
            {
                shared.Add(new(InertText.Name(name), double.PositiveInfinity));
            }
            else if (stamps.Ticks[inOrder[without]] > stamps.Ticks[earliest])
            {
                shared.Add(new(InertText.Name(name), window.Time(Opened(inOrder[without]), grid.Start)));
            }
        }

        return [.. shared];
    }

    /// <summary>The earliest row of each list of versions from the start on, in order of date.</summary>
    [MethodImpl(HotPath.Optimized)]
    private List<int> FirstReports(List<int> rows, VersionLists listed)
    {
        long[] ticks = stamps.Ticks;
        int[] first = new int[listed.Lists.Count];
        for (int list = 0; list < first.Length; list++)
        {
            first[list] = -1;
        }

        for (int i = 0; i < rows.Count; i++)
        {
            int row = rows[i],
                list = listed.OfRow[row];
            bool observed = ticks[row] > grid.Start || grid.IntervalOf(ticks[row]) >= 0;
            if (observed && (first[list] < 0 || ticks[row] < ticks[first[list]]))
            {
                first[list] = row;
            }
        }

        List<int> found = [.. Array.FindAll(first, row => row >= 0)];
        found.Sort((a, b) => ticks[a].CompareTo(ticks[b]));
        return found;
    }

    [MethodImpl(HotPath.Optimized)]
    private Tickets Tickets(List<int> rows, long origin)
    {
        double[] opened = new double[rows.Count],
            closed = new double[rows.Count];
        for (int i = 0; i < rows.Count; i++)
        {
            long at = Opened(rows[i]),
                until = resolved![rows[i]];
            opened[i] = window.Time(at, origin);
            until = until == 0 ? long.MaxValue : Math.Max(at, until + (resolvedByDay ? Day / 2 : 0));
            closed[i] = until > grid.End ? double.PositiveInfinity : window.Time(until, origin);
        }

        RisingOrder.Sort(opened, closed);
        return new(opened, closed);
    }
}
