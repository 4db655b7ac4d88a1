using System.Runtime.CompilerServices;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Import.Interpretation;

/// <summary>The rows of one data set, as positions among those that were stored.</summary>
/// <param name="label">Null without -GroupBy.</param>
internal sealed class RowGroup(string? label)
{
    public string? Label => label;

    public List<int> Rows { get; } = [];

    public bool IsUnbroken => Rows[Rows.Count - 1] - Rows[0] == Rows.Count - 1;

    /// <summary>Puts the rows in rising order of a column, and equal ones in the source's order.</summary>
    public void SortBy<T>(T[] keys)
        where T : IComparable<T> => Rows.Sort((a, b) => keys[a].CompareTo(keys[b]) is not 0 and int order ? order : a - b);
}

/// <summary>Sorts rows by -GroupBy. A row with several values, as of labels, joins the group of each.</summary>
internal sealed class RowGroups(Table table, ImportOptions options, ImportLog log)
{
    private const int MaxGroups = 10_000;
    private const string Unlabelled = "(none)";

    private readonly RowField? by = options.GroupBy is null ? null : new(table, options.GroupBy);
    private readonly List<RowGroup> groups = options.GroupBy is null ? [new(null)] : [];
    private Dictionary<string, RowGroup>? byLabel;
    private int shared;

    public bool OnlyClassifies => by?.Classifies ?? true;

    [MethodImpl(HotPath.Inlined)]
    public void Add(int position)
    {
        if (by is null)
        {
            groups[0].Rows.Add(position);
            return;
        }

        var labels = by.Read(withWhole: false);
        shared += labels.Count > 1 ? 1 : 0;
        for (int i = 0; i < Math.Max(1, labels.Count); i++)
        {
            var rows = Group(labels.Count == 0 ? Unlabelled : labels[i]).Rows;
            if (rows.Count == 0 || rows[rows.Count - 1] != position)
            {
                rows.Add(position);
            }
        }
    }

    public List<RowGroup> Finish()
    {
        if (by is null)
        {
            return groups;
        }

        if (shared > 0)
        {
            log.Note(
                $"{Wording.Count(shared, log.RowNoun)} with several values of {Cells.CellText.Quote(by.Name)} "
                    + "went into the group of each."
            );
        }

        return by.Exists
            ? [.. groups.OrderBy(group => group.Label, StringComparer.OrdinalIgnoreCase)]
            : throw ColumnLookup.NotFound(table, by.Name, "-GroupBy", options, log);
    }

    private RowGroup Group(string label)
    {
        byLabel ??= new(StringComparer.OrdinalIgnoreCase);
        if (!byLabel.TryGetValue(label, out var group))
        {
            if (groups.Count == MaxGroups)
            {
                throw log.Refusal(
                    "TooManyGroups",
                    "-GroupBy makes more than 10,000 groups, which is the limit. "
                        + $"Group by a {options.ColumnNoun} with fewer values.",
                    ErrorKind.LimitExceeded
                );
            }

            groups.Add(byLabel[label] = group = new(label));
        }

        return group;
    }
}
