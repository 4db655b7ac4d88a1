namespace Srgm.Core.Import.Records;

/// <summary>For each stored row, what makes it a ticket. An array is null where the mapping has no such column.</summary>
internal sealed record TicketRows
{
    /// <summary>A 64-bit hash of each key, which takes a sixth of the text's memory; 0 for an empty one.</summary>
    public long[]? Keys { get; init; }

    /// <summary>In ticks; 0 while open.</summary>
    public long[]? Resolved { get; init; }

    public long[]? Changed { get; init; }

    public VersionLists? Versions { get; init; }

    /// <summary>Rows that <see cref="TicketMerge"/> dropped for another row of the same ticket.</summary>
    public int Repeats { get; init; }

    /// <summary>Rows that stayed although an earlier one has their key, since it was opened at another time.</summary>
    public int KeyClashes { get; init; }
}
