namespace Srgm.Core.Import.Cells;

/// <summary>A column's dates on one clock, and what was noticed about them.</summary>
/// <param name="DaysOnly">No cell has a time of day.</param>
internal sealed record DateValues(long[] Ticks, DateTimeKind Kind, bool DaysOnly, bool WholeMonths)
{
    public string Column { get; init; } = "";

    /// <summary>Sentences for ReadAs.</summary>
    public List<string> Notes { get; init; } = [];

    /// <summary>Some were plain numbers, taken for a spreadsheet's count of days.</summary>
    public bool FromSerials { get; init; }

    /// <summary>Among others that have a time of day.</summary>
    public int RowsWithoutTime { get; init; }

    /// <summary>Among others that have an offset from UTC.</summary>
    public int RowsWithoutOffset { get; init; }

    /// <summary>Some are in a spreadsheet's form, none of those is past the 12th, and the others are in another form.</summary>
    public bool HalfConverted { get; init; }

    /// <summary>Question marks stand beside the hours of a 12-hour clock.</summary>
    public bool LostAmPm { get; init; }
}
