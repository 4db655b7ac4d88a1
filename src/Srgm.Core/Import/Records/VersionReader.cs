using System.Runtime.CompilerServices;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Profiling;

namespace Srgm.Core.Import.Records;

/// <summary>Gathers the versions that each row lists. Rows whose cells read the same share one array.</summary>
internal sealed class VersionReader(Column column, TableProfile profile)
{
    private readonly RowField field = new(profile, column.Header, "", isList: true);
    private readonly CellHasher[] cells =
        Array.ConvertAll(profile.Find(column.Header), index => new CellHasher(profile.Table, index));
    private readonly Dictionary<long, string[]> known = [];
    private readonly BlockList<string[]> rows = new();

    // So many different cells are builds or free text, and holding them would cost as much as the file.
    private bool HasTooMany => known.Count > RowGrouping.MaxGroups;

    [MethodImpl(HotPath.Optimized)]
    public void Add()
    {
        if (HasTooMany)
        {
            return;
        }

        long hash = 0;
        foreach (var cell in cells)
        {
            hash = hash * 31 + cell.Whole();
        }

        if (!known.TryGetValue(hash, out string[]? versions))
        {
            known[hash] = versions = [.. field.Read(withWhole: false)];
        }

        rows.Add(versions);
    }

    public string[][]? Finish() => HasTooMany ? null : rows.ToArray();
}
