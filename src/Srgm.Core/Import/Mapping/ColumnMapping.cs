using Srgm.Core.Import.Profiling;

namespace Srgm.Core.Import.Mapping;

/// <summary>Which columns are read, and as what. Unless the table is empty it has a date, a time or a count.</summary>
internal sealed record ColumnMapping(TableProfile Profile)
{
    public ColumnChoice? Date { get; init; }

    /// <summary>The time of day, where it has a column of its own.</summary>
    public Column? TimeOfDay { get; init; }

    /// <summary>Failure times, gaps, or the ends, lengths or numbers of intervals. Null where there is a date.</summary>
    public ColumnChoice? Time { get; init; }

    public ColumnChoice? Count { get; init; }

    /// <summary>The lengths of the intervals that <see cref="Time"/> numbers.</summary>
    public Column? Length { get; init; }

    /// <summary>Says whether a failure ends the row's time, or only the observation does.</summary>
    public Column? Indicator { get; init; }

    /// <summary>The same failures again, as gaps beside times or as running totals beside counts.</summary>
    public Column? CrossCheck { get; init; }

    public List<Column> Efforts { get; init; } = [];

    /// <summary>Columns that look like testing effort, and that the user has not asked for.</summary>
    public List<Column> UnusedEfforts { get; init; } = [];

    /// <summary>Those that -Where, -GroupBy or -VersionColumn names.</summary>
    public List<Column> Selectors { get; init; } = [];

    /// <summary>Those that -Exclude names, which may still hold other values that are no failures.</summary>
    public List<Column> Excluders { get; init; } = [];

    public TicketColumns Tickets { get; init; } = new();

    /// <summary>Types, levels, outcomes and the like, whose values may show that a row is no failure.</summary>
    public List<Column> Categories { get; init; } = [];

    /// <summary>Dates other than <see cref="Date"/> that have come to pass, and so show how recent the file is.</summary>
    public List<Column> OtherDates { get; init; } = [];

    /// <summary>In a table without dates, the column that measures time.</summary>
    public Column? Clock => Length ?? Time?.Column;

    /// <summary>The column without which a row is not data.</summary>
    public Column Main => (Date ?? Time ?? Count)!.Column;

    /// <summary>Gives a line for each column: what it holds, its part, and the rule that gave it that part.</summary>
    public void Explain(Action<string>? line)
    {
        if (line is null)
        {
            return;
        }

        string place = Profile.Table.Place.Name;
        line($"{place}: {Profile.Table.Format} rows from {Profile.Source?.Name ?? "no known source"}.");
        var parts = Parts().ToLookup(entry => entry.Column, entry => entry.Part);
        foreach (var column in Profile.Columns)
        {
            string part = parts.Contains(column) ? Wording.List(parts[column]) : "not used";
            line($"{place}: {column.Quoted} ({column.Role}): {part}.");
        }
    }

    private IEnumerable<(Column Column, string Part)> Parts()
    {
        (string Part, ColumnChoice? Choice)[] chosen = [("date", Date), ("time", Time), ("count", Count), ("key", Tickets.Key)];
        (string Part, IEnumerable<Column?> Columns)[] others =
        [
            ("time of day", [TimeOfDay]),
            ("length of the interval", [Length]),
            ("failure indicator", [Indicator]),
            ("cross-check", [CrossCheck]),
            ("effort", Efforts),
            ("filters or groups the rows", [.. Selectors, .. Excluders]),
            ("resolved date", Tickets.Resolved),
            ("order of a ticket's rows", [Tickets.Changed]),
            ("open or closed", [Tickets.Status]),
            ("shows whether this is one release", [Tickets.Version]),
            ("checked for values that are no failures", Categories),
            ("evidence of the file's age", OtherDates),
        ];
        return chosen
            .Where(entry => entry.Choice is not null)
            .Select(entry => (entry.Choice!.Column, $"{entry.Part} ({entry.Choice.Reason})"))
            .Concat(others.SelectMany(entry => entry.Columns.OfType<Column>().Select(column => (column, entry.Part))));
    }
}
