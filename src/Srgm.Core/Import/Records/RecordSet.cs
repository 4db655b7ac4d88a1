using Srgm.Core.Data;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Mapping;

namespace Srgm.Core.Import.Records;

/// <summary>
/// The values of the mapped columns, one for each stored row; null where the mapping has no such column. Only the rows that a
/// group lists are failures. Others are stored where those depend on them, as a gap does on the rows before it.
/// </summary>
/// <param name="Accounts">What became of the rows of each table that was read.</param>
internal sealed record RecordSet(ColumnMapping Mapping, Place Place, List<RowAccount> Accounts)
{
    /// <summary>One row more than the failures may be the failure-free tail.</summary>
    public const int MaxStored = FailureHistory.MaxFailures + 1;

    public List<RowGroup> Groups { get; init; } = [];

    public int Stored { get; init; }

    /// <summary>Where each stored row is in the source. Empty for a list of dates, which nothing can refuse any more.</summary>
    public int[] RowNumbers { get; init; } = [];

    /// <summary>The groups, or the rows that the filter kept, are separate runs one below another.</summary>
    public bool AreSeparateRuns { get; init; }

    public DateValues? Dates { get; init; }

    public NumberValues? Times { get; init; }

    public NumberValues? Counts { get; init; }

    public NumberValues? Lengths { get; init; }

    /// <summary>1 where a failure ends the row's time.</summary>
    public NumberValues? Indicators { get; init; }

    /// <summary>Null too if any of its cells was not a number.</summary>
    public NumberValues? CrossCheck { get; init; }

    public NumberValues[] Efforts { get; init; } = [];

    public TicketRows Tickets { get; init; } = new();

    /// <summary>Joined parts differ in having times of day, or offsets from UTC.</summary>
    public bool PartsDiffer { get; init; }

    /// <summary>
    /// How many dates stand in more than one joined part, where no key says whether they are the same failures.
    /// </summary>
    public int SharedDates { get; init; }

    public bool IsEmpty => Groups.TrueForAll(group => group.Rows.Count == 0);

    /// <summary>The rows that are failures, once for each group that they are in.</summary>
    public IEnumerable<int> KeptRows => Groups.SelectMany(group => group.Rows);

    /// <summary>For each entry of -Where and -Exclude, what it met in each table.</summary>
    public ILookup<Condition, FilterResult> FilterResults =>
        Accounts.SelectMany(account => account.Filters).ToLookup(result => result.Condition);

    /// <summary>The unit of a table without dates, by its cells, its header or its title, or as in "Bugs per week".</summary>
    public TimeUnit? Unit =>
        (Lengths ?? Times)?.Unit
        ?? Mapping.Clock?.Name.Unit
        ?? Mapping.Profile.Table.Preamble.Unit
        ?? (Mapping.Clock is null ? Mapping.Count?.Column.Name.Unit : null);

    public SrgmException Refusal(string id, int position, string message) => Place.Refusal(id, RowNumbers[position], message);

    public string RowAt(int position) => Place.Row(RowNumbers[position]);
}
