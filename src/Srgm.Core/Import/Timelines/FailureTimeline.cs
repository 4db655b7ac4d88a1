using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;
using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Timelines;

/// <summary>Reads one column of numbers as the time of each failure, or as the gaps between them.</summary>
internal sealed class FailureTimeline(RecordSet records, ImportOptions options)
{
    // Five gaps rise by chance one time in 120.
    private const int ConvincingSteps = 4;

    // Thirteen gaps fall only once about one time in a million.
    private const int StepsDespiteSlips = 12;

    private readonly double[] values = records.Times!.Values;
    private readonly double[]? marks = records.Indicators?.Values;
    private readonly Column column = records.Mapping.Time!.Column;
    private readonly ValueOrder order = new(records.Times.Values, records.Groups);

    /// <summary>
    /// Papers list failure times beside a "cumulative failures" of 1, 2, 3. Read as intervals with one failure each, they would
    /// lose their exact times and give another fit. SFRAT's CFC always counts intervals.
    /// </summary>
    public static bool CountOnlyNumbersFailures(RecordSet records, ImportOptions options)
    {
        if (
            options is not { As: null, CountColumn: null, EffortColumns: [] }
            || records.Mapping.Count!.Column is not { Role: ColumnRole.CumulativeCount, Name.Key: not "cfc" }
            || records.Mapping.Time?.Column.Role is not (ColumnRole.FailureTime or ColumnRole.Gap or ColumnRole.Time)
        )
        {
            return false;
        }

        double[] numbers = records.Counts!.Values,
            times = records.Times!.Values;
        bool byTheClock = true;
        for (int row = 0; row < numbers.Length; row++)
        {
            if (numbers[row] != row + 1)
            {
                return false;
            }

            byTheClock &= row < 2 || Math.Abs(times[row] - times[row - 1] - (times[1] - times[0])) <= 1e-9 * times[row];
        }

        return numbers.Length > ConvincingSteps && !byTheClock;
    }

    public Timeline Build()
    {
        bool? stated = StatedGaps();
        bool gaps = stated ?? LookLikeGaps(),
            sorted = !gaps && order.Falls > 0 && !order.IsNewestFirst;
        var series = gaps ? FromGaps() : records.Groups.ConvertAll(group => Times(group, values));
        if (sorted && options.As is null)
        {
            throw OutOfOrder();
        }

        string sentence =
            $"{(gaps ? "Gaps between failures" : "Failure times")} from {column.Quoted}"
            + (records.Mapping.Indicator is { } indicator ? $", where {indicator.Quoted} shows a failure." : ".")
            + (gaps && records.AreSeparateRuns ? " Each block of rows is a run of its own, starting at 0." : "")
            + (gaps && series.Exists(run => !run.EndAssumed) ? " The last gap is time without a failure." : "");
        return new Timeline(records.Place, series, new(records.Unit, null), sentence)
        {
            AddedUp = gaps,
            Assumed =
                (stated is null && (gaps || !IsPlainlyAClock()) ? Assumptions.FormOfTimes : Assumptions.None)
                | (sorted ? Assumptions.Sorted : Assumptions.None),
        }.WithSharedEnd(records);
    }

    private static bool IsNegative(double value) => value < 0 || (value == 0 && 1 / value < 0);

    /// <summary>Whether the values are gaps, as far as anything but their order says.</summary>
    private bool? StatedGaps() =>
        (options.As, column.Role) switch
        {
            ({ } form, _) => form == DataForm.Gaps,
            (_, ColumnRole.Gap) => true,
            (_, ColumnRole.FailureTime) => false,
            _ when values.Length > 1 && IsNegative(values[values.Length - 1]) => true,
            _ when records.Mapping.Indicator?.Role == ColumnRole.Indicator => true,
            _ when records.Mapping.Profile.Table.Preamble.Form == DataForm.Gaps && order.Falls > 0 => true,
            _ => null,
        };

    private bool LookLikeGaps() =>
        order switch
        {
            { Falls: 0 } => order.Rises == 0 && order.Steps > 1,

            // As times they are refused by the row of the slip, which as gaps would pass unseen.
            { Steps: >= StepsDespiteSlips, NearlyRises: true } => false,
            _ => !(order.IsNewestFirst && order.Steps >= ConvincingSteps),
        };

    private bool IsPlainlyAClock() =>
        order is { Falls: 0, Steps: >= ConvincingSteps }
        && records.Times!.Unit is null
        && (
            (column.Name.Has(NameTerm.Time) && !column.Name.HasWord("to") && !column.Name.HasWord("ttf"))
            || (column.Role == ColumnRole.Period && records.Mapping.Profile.Columns.Count > 1 && !column.CountsRows)
        );

    private SrgmException OutOfOrder() =>
        records.Refusal(
            "TimesOutOfOrder",
            order.FirstFall.To,
            $"the failure time falls from {Wording.Number(values[order.FirstFall.From])} to "
                + $"{Wording.Number(values[order.FirstFall.To])}. "
                + "Correct it, pass -As Gaps if these are times between failures, "
                + "-As FailureTimes to have them sorted, or -GroupBy if they are several runs."
        );

    private List<Series> FromGaps()
    {
        double[] times = new double[values.Length];
        if (records.AreSeparateRuns)
        {
            return records.Groups.ConvertAll(group => Times(group, times, AddUp(times, group.Rows[0], group.Rows.Count)));
        }

        // A gap is counted from the failure before it, even one that -Where leaves out.
        double? end = AddUp(times, 0, times.Length);
        return records.Groups.ConvertAll(group => Times(group, times, end));
    }

    /// <summary>
    /// Turns gaps into times, with NaN for a stretch that no failure ends, and returns the end if the last is one.
    /// </summary>
    private double? AddUp(double[] times, int first, int count)
    {
        double total = 0;
        int last = first + count - 1;
        for (int row = first; row <= last; row++)
        {
            bool tail = row == last && count > 1 && IsNegative(values[row]);
            total += tail ? -values[row] : Checked(row, values[row], "gap");
            times[row] = tail || marks?[row] == 0 ? double.NaN : total;
        }

        return double.IsNaN(times[last]) ? total : null;
    }

    private Series Times(RowGroup group, double[] times, double? end = null)
    {
        var kept = new List<double>(group.Rows.Count);
        foreach (int row in group.Rows)
        {
            if (!double.IsNaN(times[row]) && marks?[row] != 0)
            {
                kept.Add(Checked(row, times[row], "time"));
            }
            else if (!double.IsNaN(times[row]))
            {
                end = Math.Max(end ?? 0, times[row]);
            }
        }

        if (order.Falls > 0)
        {
            kept.Sort();
        }

        return new()
        {
            Group = group,
            ExactTimes = [.. kept],
            End = end ?? 0,
            EndAssumed = end is null,
        };
    }

    private double Checked(int row, double value, string noun) =>
        value >= 0
            ? Math.Abs(value)
            : throw records.Refusal(
                "InvalidTime",
                row,
                $"the {noun} {Wording.Number(value)} is negative. "
                    + "Correct it: only the last of a list of gaps may be, for the time since the last failure."
            );
}
