using Srgm.Core.Import.Mapping;

namespace Srgm.Core.Import.Records;

/// <summary>What became of a table's rows, and what was seen in the columns that the reading does not use.</summary>
internal sealed record RowAccount(ColumnMapping Mapping)
{
    /// <summary>The rows of the table proper, whether or not they were wanted.</summary>
    public int Rows { get; init; }

    /// <summary>Those that passed the filter.</summary>
    public int Kept { get; init; }

    public List<Omission> LeftOut { get; init; } = [];

    public List<FilterResult> Filters { get; init; } = [];

    /// <summary>For each of the mapping's categories, how many kept rows have each value.</summary>
    public List<CategoryCount> Categories { get; init; } = [];

    /// <summary>Rows with more or fewer fields than the header, whether or not they were wanted.</summary>
    public RowTally Ragged { get; init; } = new();

    /// <summary>Kept rows whose resolved cell holds something that is no date.</summary>
    public RowTally UnreadResolved { get; init; } = new();

    /// <summary>The dates of tickets that were left out only for an empty cell, under -Where or -VersionColumn.</summary>
    public long[] UnlabelledDates { get; init; } = [];

    /// <summary>A stamp from each day on which anything in the file is dated.</summary>
    public List<long> ActiveDays { get; init; } = [];

    /// <summary>Sentences for ReadAs.</summary>
    public List<string> Notes { get; init; } = [];

    public Omission? Omitted(OmissionKind kind) => LeftOut.Find(omission => omission.Kind == kind);
}
