namespace Srgm.Core.Import.Names;

/// <summary>What a column's name, or one word of it, can mean. ColumnNames.txt lists the spellings of each.</summary>
[Flags]
internal enum NameTerm : long
{
    None = 0,

    // Whole names of times and counts.
    FailureTime = 1L << 0,
    Gap = 1L << 1,
    Time = 1L << 2,
    TimeOfDay = 1L << 3,
    Period = 1L << 4,
    IntervalEnd = 1L << 5,
    Length = 1L << 6,
    Count = 1L << 7,
    RunningTotal = 1L << 8,

    /// <summary>A count that does not say whether it is a running total.</summary>
    Quantity = 1L << 9,
    Indicator = 1L << 10,
    FailureMark = 1L << 11,
    CensorMark = 1L << 12,

    // Whole names of a ticket's, an event's or a test's fields.
    Identity = 1L << 13,
    TicketKey = 1L << 14,

    /// <summary>An id that may be a ticket's key, but also an event's code.</summary>
    Number = 1L << 15,
    Severity = 1L << 16,
    Labels = 1L << 17,
    Type = 1L << 18,
    Outcome = 1L << 19,
    Passes = 1L << 20,
    Status = 1L << 21,
    Resolution = 1L << 22,
    PullRequest = 1L << 23,

    // Whole names of dates.
    Creation = 1L << 24,
    Resolved = 1L << 25,
    Closed = 1L << 26,
    Changed = 1L << 27,
    Date = 1L << 28,
    When = 1L << 29,

    /// <summary>A level of nesting that is no part of a field's own name.</summary>
    Container = 1L << 30,

    /// <summary>The label of a row that sums up the others.</summary>
    Total = 1L << 31,

    // Words of a longer name.
    Failure = 1L << 32,
    OneFailure = 1L << 33,
    Counting = 1L << 34,
    Numbering = 1L << 35,
    Cumulative = 1L << 36,
    Rate = 1L << 37,
    Clock = 1L << 38,
    Between = 1L << 39,

    /// <summary>Worked out from the data, as a mean or a fitted value is.</summary>
    Derived = 1L << 40,

    /// <summary>Makes "error" describe one failure, as in "error code", and not count them.</summary>
    Attribute = 1L << 41,
    Backlog = 1L << 42,
    Finding = 1L << 43,

    /// <summary>What happens to a failure after it is found.</summary>
    Later = 1L << 44,

    /// <summary>Dates a stretch of work, and not a failure.</summary>
    Schedule = 1L << 45,

    /// <summary>Dates something that may not have happened yet.</summary>
    Planned = 1L << 46,
    Closing = 1L << 47,
    Effort = 1L << 48,
    Version = 1L << 49,

    // Whole names of the product's own versions.
    FoundInVersion = 1L << 50,
    FixedInVersion = 1L << 51,

    // Whole names of the columns that make up a date.
    Year = 1L << 52,
    Month = 1L << 53,
    Week = 1L << 54,

    /// <summary>A list of them, which an answer may have beside its issues.</summary>
    PullRequests = 1L << 55,
}
