using Srgm.Core.Data;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Timelines;

/// <summary>The failures of every group on the source's own clock.</summary>
/// <param name="Sentence">Which columns were used as what.</param>
internal sealed record Timeline(Place Place, List<Series> Series, Clock Clock, string Sentence)
{
    /// <summary>Dated rows have met -Start and -End already, because those decide how many quiet days there are.</summary>
    public bool IsFromDates { get; init; }

    /// <summary>The source gave gaps or lengths, which were added up.</summary>
    public bool AddedUp { get; init; }

    public Assumptions Assumed { get; init; }

    public int RowsBeforeStart { get; init; }

    /// <summary>In ticks: the last failure's stamp, or the end of a table's last period.</summary>
    public long LastDate { get; init; }

    public DataOrigin Origin { get; init; } = DataOrigin.Unknown;

    /// <summary>The sentence of ReadAs that says which rows were left out.</summary>
    public string LeftOut { get; init; } = "";

    public static Timeline Of(RecordSet records, ImportOptions options)
    {
        if (records.IsEmpty && !options.AllowEmpty)
        {
            throw NothingKept.Refusal(records);
        }

        var groups = records.Groups.FindAll(group => group.Rows.Count > 0);
        records = records with
        {
            Groups = groups.Count switch
            {
                0 => [new([], null)],
                1 => groups,
                _ => [.. groups.OrderBy(group => group.Key, StringComparer.OrdinalIgnoreCase)],
            },
        };
        var timeline = records switch
        {
            { Dates: not null } or { Mapping.Profile.IsEmpty: true } => new DatedTimeline(records, options).Build(),
            { IsEmpty: true } => new(records.Place, [new()], new(records.Mapping.Main.Name.Unit, null), "No row is a failure."),
            { Counts: null } => new FailureTimeline(records, options).Build(),
            _ when FailureTimeline.CountOnlyNumbersFailures(records, options) => new FailureTimeline(records, options).Build(),
            _ => new IntervalTimeline(records, options).Build(),
        };
        return Provenance.AddTo(timeline, records, options);
    }

    /// <summary>Data that has been imported already.</summary>
    public static Timeline Of(FailureHistory data)
    {
        var series = new Series
        {
            ExactTimes = data.ExactTimes,
            IntervalEnds = data.IntervalEnds,
            Counts = data.IntervalCounts,
            End = data.EndTime,
            EndAssumed = data.EndAssumed,
            Tickets = data.Tickets,
            Versions = data.Versions,
            SharedVersions = data.SharedVersions,
            Effort = data.Effort is null ? null : EffortAmounts.Of(data.Effort),
        };
        return new(new(CellText.Printable(data.Name)), [series], data.Clock, data.ReadAs) { Origin = data.Origin };
    }

    /// <summary>
    /// Makes undated groups end together: while one component was failing, the others were observed and did not.
    /// </summary>
    public Timeline WithSharedEnd(RecordSet records)
    {
        if (Series.Count < 2 || Series[0].Group.Version is not null || (AddedUp && records.AreSeparateRuns))
        {
            return this;
        }

        double end = Series.Max(series => series.Last);
        bool assumed = Series.TrueForAll(series => series.Last < end || series.EndAssumed),
            doubtful = records.AreSeparateRuns && Series.Exists(series => series.Last < end);
        return this with
        {
            Series = Series.ConvertAll(series => series with { End = end, EndAssumed = assumed }),
            Assumed = Assumed | (doubtful ? Assumptions.SharedEnd : Assumptions.None),
        };
    }
}
