using Srgm.Core.Data;
using Srgm.Core.Import.Interpretation;

namespace Srgm.Core.Import;

/// <summary>Applies the user's unit, scale, start, end and interval to what was read.</summary>
internal sealed class Shaping
{
    // Gaps of 0.1 and 0.2 add up to a little more than an -End of 0.3.
    private const double Rounding = 1e-12;

    private readonly ImportOptions options;
    private readonly ImportLog log;
    private readonly Clock clock;
    private readonly bool bounded;
    private readonly double multiplier = 1,
        divisor = 1;

    public Shaping(Reading reading, ImportOptions options, ImportLog log)
    {
        this.options = options;
        this.log = log;
        bounded = reading.IsBounded;
        var source = reading.Clock;
        var unit = options.Scale is null ? options.Unit ?? source.Unit : options.Unit;
        if (options.Scale is { } scale)
        {
            multiplier = scale;
            log.Note($"Times are multiplied by {Wording.Number(scale)}.");
        }
        else if (source.Unit is { } from && unit is { } to && from != to)
        {
            (multiplier, divisor) = from > to ? (from.Ticks() / to.Ticks(), 1L) : (1L, to.Ticks() / from.Ticks());
            log.Note($"Times are converted from {from} to {to}.");
        }

        clock = new(
            unit,
            bounded || (source.Start is not null && options.Start is null) ? KeptStart(source, unit) : StatedStart(unit)
        );
    }

    public FailureHistory Apply(Series series, string name)
    {
        double last = series.Last * multiplier / divisor;
        double end = bounded || options.End is null ? last : options.End.ToTime(name, clock, "End");
        end = Math.Abs(end - last) <= Rounding * last ? last : end;
        var data = FailureHistory.Create(name, Converted(series.ExactTimes), Converted(series.IntervalEnds), series.Counts, end);
        data = data with { Clock = clock, EndAssumed = series.EndAssumed && options.End is null };
        if (data.EndTime < last)
        {
            throw log.Refusal(
                "EndBeforeLastFailure",
                $"observation cannot end at {Wording.Number(end)}, because the data runs to {Wording.Number(last)}. "
                    + "Pass a later -End, or cut the data with Select-FailureData -Until.",
                ErrorKind.InvalidArgument
            );
        }

        return options.Interval is null ? data : Group(data, options.Interval.ToDuration(name, clock, "Interval"));
    }

    private FailureHistory Group(FailureHistory data, double width)
    {
        var grouped = data.Grouped(width, out bool moved);
        log.Note($"Failures are counted in intervals of {Wording.Number(width)}.");
        if (moved)
        {
            log.Warn(
                $"-Interval {options.Interval} would split failures that were counted together, so some intervals are longer. "
                    + "Pass a multiple of the source's interval."
            );
        }

        return grouped;
    }

    private double[] Converted(double[] times) =>
        multiplier == divisor ? times : Array.ConvertAll(times, time => time * multiplier / divisor);

    // Once days are scaled to something else, such as hours of testing, a time no longer has a date.
    private DateTime? KeptStart(Clock source, TimeUnit? unit) =>
        unit is { } known && Math.Abs(multiplier / divisor * known.Ticks() / source.Unit!.Value.Ticks() - 1) < 1e-9
            ? source.Start
            : null;

    private DateTime? StatedStart(TimeUnit? unit) =>
        options.Start is not { } start ? null
        : unit is not null ? Clock.Align(start, start.Kind == DateTimeKind.Utc ? DateTimeKind.Utc : DateTimeKind.Unspecified)
        : throw log.Refusal(
            "UnknownTimeUnit",
            "-Start gives the date of time 0, but the unit of the times is not known. " + "Pass -TimeUnit too.",
            ErrorKind.InvalidArgument
        );
}
