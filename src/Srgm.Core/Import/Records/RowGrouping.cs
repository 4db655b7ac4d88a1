using System.Runtime.CompilerServices;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Profiling;

namespace Srgm.Core.Import.Records;

/// <summary>
/// Sorts rows by -GroupBy and -VersionColumn. A row with several values, as of labels, joins the group of each.
/// </summary>
internal sealed class RowGrouping
{
    public const int MaxGroups = 10_000;

    /// <summary>A row joins a group for each combination of its labels, so few rows can make very many failures.</summary>
    private const int MaxPlaced = 50_000_000;
    private const string Unlabelled = "(none)";

    private readonly TableProfile profile;
    private readonly bool byVersion;
    private readonly List<RowField> fields = [];
    private readonly List<string>[] values;
    private readonly string[] path;
    private readonly List<RowGroup> groups = [];
    private readonly Branch root = new();
    private readonly Omission unversioned = new("without a version", OmissionKind.Unversioned);
    private int shared,
        placed;

    public RowGrouping(TableProfile profile, ImportOptions options)
    {
        (this.profile, byVersion) = (profile, options.VersionColumn is not null);
        if (options.VersionColumn is { } version)
        {
            fields.Add(new(profile, version, options.Parameter("Version"), isList: true));
        }

        Array.ForEach(options.GroupBy, name => fields.Add(new(profile, name, "-GroupBy")));
        fields.ForEach(field => field.Require(atEnd: false));
        (values, path) = (new List<string>[fields.Count], new string[fields.Count]);
    }

    public bool ChoosesOnlyKinds => fields.TrueForAll(by => by.NamesKinds);

    public List<Omission> LeftOut => [unversioned];

    public List<string> Notes => shared == 0 ? [] : [SharedNote];

    private string SharedNote =>
        $"{Wording.Count(shared, profile.Table.Place.RowNoun)} with several values of "
        + $"{Wording.List(fields.Select(by => CellText.Quote(by.Name)), "or")} went into the group of each.";

    public static SrgmException TooMany(Place place) =>
        place.Refusal(
            "TooManyGroups",
            "there are more than 10,000 groups or versions, which is the limit. Group by something with fewer values.",
            ErrorKind.LimitExceeded
        );

    /// <returns>False for a row that belongs to no version.</returns>
    [MethodImpl(HotPath.Optimized)]
    public bool Add(int position, bool planned)
    {
        bool several = false;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = fields[i].Read(withWhole: false);
            several |= values[i].Count > 1;
        }

        if (byVersion && values[0].Count == 0)
        {
            unversioned.Add(profile.Table.RowNumber);
            return false;
        }

        shared += several ? 1 : 0;
        Add(root, 0, position, planned);
        return true;
    }

    public List<RowGroup> Finish()
    {
        fields.ForEach(field => field.Require(atEnd: true));
        return groups;
    }

    [MethodImpl(HotPath.Optimized)]
    private void Add(Branch branch, int depth, int position, bool planned)
    {
        if (depth == values.Length)
        {
            var group = branch.Group ??= NewGroup();
            var rows = planned ? group.Planned : group.Rows;
            if (rows.Count == 0 || rows[rows.Count - 1] != position)
            {
                rows.Add(++placed <= MaxPlaced ? position : throw profile.Table.Place.TooManyFailures());
            }

            return;
        }

        for (int i = 0; i < Math.Max(1, values[depth].Count); i++)
        {
            string label = path[depth] = values[depth].Count == 0 ? Unlabelled : values[depth][i];
            if (!branch.Children.TryGetValue(label, out var child))
            {
                branch.Children[label] = child = new();
            }

            Add(child, depth + 1, position, planned);
        }
    }

    private RowGroup NewGroup()
    {
        RowGroup group = byVersion ? new([.. path.Skip(1)], path[0]) : new([.. path], null);
        groups.Add(group);
        return groups.Count <= MaxGroups ? group : throw TooMany(profile.Table.Place);
    }

    /// <summary>The groups that agree in their first labels.</summary>
    private sealed class Branch
    {
        public Dictionary<string, Branch> Children { get; } = new(StringComparer.OrdinalIgnoreCase);

        public RowGroup? Group { get; set; }
    }
}
