using Srgm.Core.Data;

namespace Srgm.Core.Import.DataSets;

/// <summary>Takes times from the source's unit to the user's, by -TimeUnit or -TimeScale.</summary>
internal sealed class Rescaling
{
    // Apart, so that 36 hours are exactly 1.5 days.
    private readonly double multiplier = 1,
        divisor = 1;

    /// <summary>Data sets share their list of versions, and still do once it is rescaled.</summary>
    private readonly Dictionary<object, VersionReports[]> versions = [];

    public Rescaling(TimeUnit? source, TimeUnit? wanted, double? scale)
    {
        Unit = scale is null ? wanted ?? source : wanted;
        if (scale is { } factor)
        {
            multiplier = factor;
            Sentence = $"Times are multiplied by {Wording.Number(factor)}.";
        }
        else if (source is { } from && Unit is { } to && from != to)
        {
            (multiplier, divisor) = from > to ? (from.Ticks() / to.Ticks(), 1L) : (1L, to.Ticks() / from.Ticks());
            Sentence = $"Times are converted from {from} to {to}.";
        }

        KeepsDates =
            source is { } before
            && Unit is { } after
            && Math.Abs(multiplier / divisor * after.Ticks() / before.Ticks() - 1) < 1e-9;
    }

    public TimeUnit? Unit { get; }

    public string Sentence { get; } = "";

    /// <summary>Each time is as long as it was, in another unit at most.</summary>
    public bool KeepsDates { get; }

    public double Of(double time) => time * multiplier / divisor;

    public double[] Of(double[] times) => multiplier == divisor ? times : Array.ConvertAll(times, Of);

    public Tickets? Of(Tickets? tickets) => tickets is null ? null : new(Of(tickets.Opened), Of(tickets.Resolved));

    public SharedVersion[]? Of(SharedVersion[]? shared) =>
        shared is null ? null : Array.ConvertAll(shared, version => version with { Until = Of(version.Until) });

    public VersionContext? Of(VersionContext? context)
    {
        if (context is null || multiplier == divisor)
        {
            return context;
        }

        if (!versions.TryGetValue(context.All, out var all))
        {
            versions[context.All] = all = [.. context.All.Select(version => version with { Times = Of(version.Times) })];
        }

        return context with
        {
            All = all,
            Start = Of(context.Start),
            KnownUntil = Of(context.KnownUntil),
        };
    }
}
