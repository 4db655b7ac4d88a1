using Srgm.Core.Data;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Records;
using Srgm.Core.Import.Timelines;

namespace Srgm.Core.Import.DataSets;

/// <summary>Applies the user's unit, scale, start, end and interval to a timeline, and names its data sets.</summary>
internal sealed class DataSetBuilder
{
    // Gaps of 0.1 and 0.2 add up to a little more than an -End of 0.3.
    private const double Rounding = 1e-12;

    private readonly Timeline timeline;
    private readonly ImportOptions options;
    private readonly Rescaling rescaling;
    private readonly Clock clock;
    private bool widened;

    private DataSetBuilder(Timeline timeline, ImportOptions options)
    {
        (this.timeline, this.options) = (timeline, options);
        rescaling = new(timeline.Clock.Unit, options.Unit, options.Scale);

        // Once days are scaled to something else, such as hours of testing, a time no longer has a date.
        bool ownStart = timeline.IsFromDates || (timeline.Clock.Start is not null && options.Start is null);
        clock = new(rescaling.Unit, !ownStart ? StatedStart() : rescaling.KeepsDates ? timeline.Clock.Start : null);
    }

    public static ImportResult Build(Timeline timeline, DataName name, ImportOptions options, WorkMonitor monitor)
    {
        var builder = new DataSetBuilder(timeline, options);
        var all = new List<FailureHistory>();
        foreach (var series in timeline.Series)
        {
            monitor.Check();
            all.Add(builder.Build(series, name.Of(series.Group)));
        }

        return new(timeline.Place, all, options.AllowEmpty, builder.widened ? options.Interval : null);
    }

    private FailureHistory Build(Series series, string name)
    {
        double last = rescaling.Of(series.Last),
            end = timeline.IsFromDates || options.End is null ? last : options.End.ToTime(name, clock, "End");
        end = Math.Abs(end - last) <= Rounding * last ? last : end;
        var data = FailureHistory.Create(
            name,
            rescaling.Of(series.ExactTimes),
            rescaling.Of(series.IntervalEnds),
            series.Counts,
            end
        ) with
        {
            Clock = clock.Start is null || series.Start is null ? clock : clock with { Start = series.Start },
            EndAssumed = series.EndAssumed && options.End is null,
            Origin = timeline.Origin with { RowsKept = RowsKept(series.Group) },
            Tickets = rescaling.Of(series.Tickets),
            Versions = rescaling.Of(series.Versions),
            SharedVersions = rescaling.Of(series.SharedVersions),
        };
        if (end < last)
        {
            throw timeline.Place.Refusal(
                "EndBeforeLastFailure",
                $"observation cannot end at {Wording.Number(end)}, because the data runs to {Wording.Number(last)}. "
                    + "Pass a later -End, or cut the data with Select-FailureData -Until.",
                ErrorKind.InvalidArgument
            );
        }

        data = series.Effort is { } effort ? data.WithEffort(effort.Names, rescaling.Of(effort.Edges), effort.Amounts) : data;
        double? width = options.Interval?.ToDuration(name, clock, "Interval");
        if (width is not null)
        {
            Series.CheckSize(timeline.Place, timeline.Series.Count, end / width.Value);
            data = data.Grouped(width.Value, out bool moved);
            widened |= moved;
        }

        string[] sentences =
        [
            timeline.Sentence,
            WhichGroup(series.Group),
            OneRelease(series),
            rescaling.Sentence,
            width is null ? "" : $"Failures are counted in intervals of {Wording.Number(width.Value)}.",
            timeline.LeftOut,
        ];
        return data with { ReadAs = string.Join(" ", Array.FindAll(sentences, sentence => sentence.Length > 0)) };
    }

    private string WhichGroup(RowGroup group)
    {
        List<string> parts = [];
        if (group.Version is not null)
        {
            parts.Add($"the version {CellText.Quote(group.Version)} of {CellText.Quote(options.VersionColumn)}");
        }

        parts.AddRange(
            group.Labels.Select((label, i) => $"the group {CellText.Quote(label)} of {CellText.Quote(options.GroupBy[i])}")
        );
        return parts.Count == 0 ? "" : $"This is {Wording.List(parts)}.";
    }

    // Data that is only reshaped has said so already.
    private string OneRelease(Series series) =>
        timeline.IsFromDates && series.SharedVersions?.FirstOrDefault(version => version.IsRelease) is { } release
            ? $"Every report lists version {CellText.Printable(release.Name)}, so it is taken as one release."
            : "";

    private string RowsKept(RowGroup group)
    {
        string[] parts =
        [
            timeline.Origin.RowsKept,
            group.Version is null ? "" : $"version {CellText.Printable(group.Version)}",
            .. group.Labels.Select((label, i) => $"{CellText.Printable(options.GroupBy[i])} is {CellText.Printable(label)}"),
        ];
        return string.Join(", and ", Array.FindAll(parts, part => part.Length > 0));
    }

    private DateTime? StatedStart()
    {
        if (options.Start is not null && rescaling.Unit is null)
        {
            throw timeline.Place.Refusal(
                "UnknownTimeUnit",
                "-Start gives the date of time 0, but the unit of the times is not known. Pass -TimeUnit too.",
                ErrorKind.InvalidArgument
            );
        }

        return options.Start is { Kind: DateTimeKind.Local } local ? Clock.Align(local, DateTimeKind.Unspecified) : options.Start;
    }
}
