using System.Runtime.CompilerServices;
using Srgm.Core.Import.Profiling;

namespace Srgm.Core.Import.Records;

/// <summary>How many kept rows have each value of a column, in any letter case.</summary>
internal sealed record CategoryCount(Column Column, Dictionary<string, int> Rows);

/// <summary>Counts the values of a type, a level or the like, which the reading ignores and the checks look at.</summary>
internal sealed class CategoryTally(Column column, TableProfile profile)
{
    private const int MostValues = 500;

    private readonly RowField field = new(profile, column);
    private readonly Dictionary<string, StrongBox<int>> counts = [];

    // A reader hands out one string for a word that repeats, which then needs no looking up.
    private string? latest;
    private StrongBox<int>? latestCount;

    [MethodImpl(HotPath.Optimized)]
    public void SeeRow()
    {
        var values = field.Read(withWhole: false);
        for (int i = 0; i < values.Count; i++)
        {
            if (!ReferenceEquals(values[i], latest) && !counts.TryGetValue(latest = values[i], out latestCount))
            {
                latestCount = new();
                if (counts.Count < MostValues)
                {
                    counts[latest] = latestCount;
                }
            }

            latestCount!.Value++;
        }
    }

    // Letter case is merged here and not in each row, where it would cost more than all the rest.
    public CategoryCount Finish()
    {
        var rows = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (var count in counts)
        {
            rows[count.Key] = count.Value.Value + (rows.TryGetValue(count.Key, out int others) ? others : 0);
        }

        return new(column, rows);
    }
}
