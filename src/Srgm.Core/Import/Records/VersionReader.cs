using System.Runtime.CompilerServices;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Profiling;

namespace Srgm.Core.Import.Records;

/// <summary>The versions that each stored row lists.</summary>
/// <param name="OfRow">Each row's place in <paramref name="Lists"/>, which rows share if their cells read the same.</param>
internal sealed record VersionLists(List<string[]> Lists, int[] OfRow)
{
    public VersionLists Append(VersionLists next) =>
        new([.. Lists, .. next.Lists], [.. OfRow, .. Array.ConvertAll(next.OfRow, place => place + Lists.Count)]);
}

/// <summary>Gathers the versions that each row lists, and takes each distinct cell apart only once.</summary>
internal sealed class VersionReader(Column column, TableProfile profile)
{
    private readonly RowField field = new(profile, column.Header, "", isList: true);
    private readonly CellHasher[] cells =
        Array.ConvertAll(profile.Find(column.Header), index => new CellHasher(profile.Table, index));
    private readonly Dictionary<long, int> placeByHash = [];
    private readonly List<string[]> lists = [];
    private readonly BlockList<int> places = new();
    private long latestHash;
    private int place = -1;

    // So many different cells are builds or free text, and holding them would cost as much as the file.
    private bool HasTooMany => lists.Count > RowGrouping.MaxGroups;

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

        // Neighbouring rows are often of one version.
        if ((place < 0 || hash != latestHash) && !placeByHash.TryGetValue(latestHash = hash, out place))
        {
            placeByHash[hash] = place = lists.Count;
            lists.Add([.. field.Read(withWhole: false)]);
        }

        places.Add(place);
    }

    public VersionLists? Finish() => HasTooMany ? null : new(lists, places.ToArray());
}
