using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>
/// A date that stands years apart from all others is usually a placeholder or a slip, and it stretches the whole clock.
/// </summary>
internal sealed class StrayDate : ImportCheck<TimelineEvidence>
{
    private const long Year = 365 * TimeSpan.TicksPerDay;

    public override string Id => "StrayDate";

    public override string? Warning(TimelineEvidence evidence)
    {
        if (evidence.Records.Dates is not { } dates)
        {
            return null;
        }

        long first = long.MaxValue,
            second = long.MaxValue,
            last = 0,
            lastButOne = 0;
        foreach (var group in evidence.Records.Groups)
        {
            foreach (int row in group.Rows)
            {
                long stamp = dates.Ticks[row];
                if (stamp < second && stamp != first)
                {
                    (first, second) = (Math.Min(first, stamp), Math.Max(first, stamp));
                }

                if (stamp > lastButOne && stamp != last)
                {
                    (last, lastButOne) = (Math.Max(last, stamp), Math.Min(last, stamp));
                }
            }
        }

        if (second >= lastButOne)
        {
            return null;
        }

        bool early = evidence.Options.Start is null && second - first > Math.Max(Year, 4 * (last - second));
        return early || last - lastButOne > Math.Max(Year, 10 * (lastButOne - first))
            ? $"{CellText.Of(new DateTime(early ? first : last))} in {evidence.Mapping.Main.Quoted} "
                + "lies far from all the other dates. "
                + $"Correct it if it is wrong{(early ? ", or pass -Start" : "")}."
            : null;
    }
}
