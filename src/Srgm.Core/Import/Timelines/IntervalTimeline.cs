using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;
using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Timelines;

/// <summary>
/// Reads counts in intervals that are given by their ends, their lengths or their numbers, or by nothing but their order.
/// </summary>
internal sealed class IntervalTimeline(RecordSet records, ImportOptions options)
{
    private readonly double[] ends = new double[records.Stored];
    private readonly Column? time = records.Mapping.Time?.Column,
        indicator = records.Mapping.Indicator;
    private Assumptions assumed;

    public Timeline Build()
    {
        bool lengths =
            time is not null && (records.Lengths is not null || AreLengths(time, new(records.Times!.Values, records.Groups)));
        if (time is null)
        {
            NumberRows();
        }
        else if (lengths)
        {
            AddUpLengths();
        }
        else
        {
            TakeEnds(time, records.Times!.Values);
        }

        var counts = new RowCounts(records, options.As);
        string intervals = records.Mapping.Clock is { } clock
                ? $"with the {(lengths ? "lengths" : "ends")} in {clock.Quoted}"
                : "of length 1",
            marks = indicator is null ? "" : $"; a failure ends each interval that {indicator.Quoted} marks";
        string sentence = $"{counts.Description}, in intervals {intervals}{marks}.";
        var series = records.Groups.ConvertAll(group => Build(group, counts.Of(group.Rows)));
        return new Timeline(records.Place, series, new(records.Unit, null), sentence)
        {
            AddedUp = lengths,
            Assumed = assumed,
        }.WithSharedEnd(records);
    }

    private bool AreLengths(Column column, ValueOrder order)
    {
        if (column.Role != ColumnRole.Time || indicator is not null)
        {
            return column.Role is ColumnRole.Length or ColumnRole.Gap
                || (indicator is not null && column.Role != ColumnRole.FailureTime);
        }

        // People use Rsrat's names for the ends of intervals too.
        bool declared = records.Mapping.Profile.Source?.TimesAreLengths == true,
            constant = order.Steps > 0 && order.Rises + order.Falls == 0,
            rising = order.Falls == 0 && order.Rises >= 0.7 * order.Steps,
            falling = order.IsNewestFirst && order.Falls == order.Steps;
        bool lengths = declared
            ? !(order.Rises == order.Steps && order.Steps >= 4)
            : constant || (column.Name.Key != "t" && !rising && !falling && !RepeatsForCategories(order));
        assumed |= lengths != declared && !constant ? Assumptions.FormOfTimes : Assumptions.None;
        return lengths;
    }

    // With a text column beside them, equal times in a row are one interval's counts for several components or severities.
    private bool RepeatsForCategories(ValueOrder order) =>
        order.Falls == 0
        && records.Mapping.Profile.Table.Sample[0].Cells.Any(cell => cell is string text && text.Any(char.IsLetter));

    private void NumberRows()
    {
        foreach (var group in records.Groups)
        {
            int number = 0;
            group.Rows.ForEach(row => ends[row] = ++number);
            group.Planned.ForEach(row => ends[row] = ++number);
        }
    }

    private void AddUpLengths()
    {
        double[] labels = records.Times!.Values,
            lengths = records.Lengths?.Values ?? labels;
        double total = 0;
        HashSet<int> runStarts = [.. records.AreSeparateRuns ? records.Groups.ConvertAll(group => group.Rows[0]) : []];
        for (int row = 0; row < ends.Length; row++)
        {
            bool opensRun = runStarts.Contains(row);

            // CASRE repeats an interval for each severity.
            bool repeats = records.Lengths is not null && row > 0 && !opensRun && labels[row] == labels[row - 1];
            bool tail = row == ends.Length - 1 && records.Counts!.Values[row] == 0;
            ends[row] = total =
                (opensRun ? 0 : total) + (repeats ? 0 : NotNegative(tail ? Math.Abs(lengths[row]) : lengths[row], row));
        }
    }

    private void TakeEnds(Column column, double[] times)
    {
        var order = new ValueOrder(times, records.Groups);
        bool period = column.Role == ColumnRole.Period;
        if (order.Falls > 0 && order.Rises > 0 && !(period && times.Distinct().Count() <= times.Length / 2))
        {
            var (from, to) = order.FirstFall;
            throw records.Refusal(
                "TimesOutOfOrder",
                to,
                $"{column.Quoted} falls from {Wording.Number(times[from])} to {Wording.Number(times[to])}. Correct it, rename it "
                    + "Length if it holds the lengths of intervals, "
                    + $"or pass -GroupBy or {options.Parameter("Version")} if there are several runs."
            );
        }

        if (order.Falls > 0)
        {
            records.Groups.ForEach(group => group.SortBy(times));
        }

        double shift = period ? Renumbering(times) : 0;
        for (int row = 0; row < ends.Length; row++)
        {
            ends[row] = NotNegative(times[row] - shift, row);
        }
    }

    /// <summary>
    /// Weeks that are numbered from 0, or by the calendar from 23, are still the first, second and third of testing.
    /// </summary>
    private double Renumbering(double[] times)
    {
        double[] labels = (double[])times.Clone();
        Array.Sort(labels);
        double first = labels[0],
            step = 0;
        bool even = true;
        for (int i = 1; i < labels.Length; i++)
        {
            double next = labels[i] - labels[i - 1];
            step = step == 0 ? next : step;
            even &= next == 0 || next == step;
        }

        bool countsAtZero = first == 0 && records.Counts!.Values[Array.IndexOf(times, 0)] > 0;
        if (step == 0 || !(countsAtZero || (even && first > step)))
        {
            return 0;
        }

        assumed |= Assumptions.FirstPeriod;
        return first - (even ? step : 1);
    }

    private Series Build(RowGroup group, int[] counts)
    {
        List<double> exact = [],
            boundaries = [];
        List<int> counted = [];
        for (int i = 0; i < counts.Length; i++)
        {
            int row = group.Rows[i];
            double end = ends[row];
            bool empty = end == (boundaries.Count == 0 ? 0 : boundaries[boundaries.Count - 1]);

            // Failures in an interval of no length are known to the instant.
            bool instant = empty && (boundaries.Count == 0 || indicator is not null);
            for (int failure = (instant ? counts[i] : 0) + Mark(row); failure > 0; failure--)
            {
                exact.Add(end);
            }

            if (!empty)
            {
                boundaries.Add(end);
                counted.Add(counts[i]);
            }
            else if (!instant)
            {
                counted[counted.Count - 1] += counts[i];
            }
        }

        return new()
        {
            Group = group,
            ExactTimes = [.. exact],
            IntervalEnds = [.. boundaries],
            Counts = [.. counted],
            EndAssumed = Mark(group.Rows[group.Rows.Count - 1]) == 1,
            Effort = EffortAmounts.Of(records, group, options.CumulativeEffort, row => ends[row]),
        };
    }

    private int Mark(int row) =>
        records.Indicators?.Values[row] switch
        {
            null or 0 => 0,
            1 => 1,
            var other => throw records.Refusal(
                "InvalidCell",
                row,
                $"{indicator!.Quoted} is {Wording.Number(other.Value)}. Make it 1 if a failure ends the interval, or else 0."
            ),
        };

    private double NotNegative(double value, int row) =>
        value >= 0
            ? value
            : throw records.Refusal(
                "InvalidTime",
                row,
                $"the time {Wording.Number(value)} is negative. Measure times from the start of testing."
            );
}
