using System.Runtime.CompilerServices;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Profiling;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Import.Records;

/// <summary>The days that one column of dates names. It keeps a stamp for each day, however many rows there are.</summary>
internal sealed class ColumnActivity(Column column, TableProfile profile)
{
    private const int MostDays = 100_000;

    private readonly Table table = profile.Table;
    private readonly CellHasher hasher = new(profile.Table, column.Index);
    private readonly OptionalDates stamps = new(column, profile);
    private readonly DateReader reader = new(profile.Dates.Style);
    private readonly HashSet<long> seen = [];

    /// <summary>By the last bits of each, the days that were lately seen.</summary>
    private readonly long[] recent = new long[512];

    [MethodImpl(HotPath.Optimized)]
    public void SeeRow()
    {
        // A day's text costs far less to compare than a date does to read.
        long day = hasher.BeforeHour() is not 0 and long hash ? hash : ReadDay();
        ref long latest = ref recent[day & (recent.Length - 1)];
        if (day == latest || day == 0 || seen.Count >= MostDays)
        {
            return;
        }

        latest = day;
        if (seen.Add(day))
        {
            stamps.Add(table[column.Index]);
        }
    }

    public IEnumerable<long> Ticks(DateColumnReader lead) => Array.FindAll(stamps.Ticks(lead), stamp => stamp > 0);

    private long ReadDay() =>
        reader.Read(table[column.Index]) is { Day: var day }
            ? ((long)(day.MonthName?.GetHashCode() ?? 0) << 32) + (day.First * 100_000_000L) + (day.Second * 10_000L) + day.Third
            : 0;
}
