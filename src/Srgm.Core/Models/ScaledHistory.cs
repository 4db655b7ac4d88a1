using MathNet.Numerics;
using Srgm.Core.Data;
using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>
/// Failure data as a likelihood reads it: time runs from 0 to 1, ties are one weighted point, empty intervals are gone,
/// and every array is padded to whole <see cref="Lanes"/> with weight 0.
/// </summary>
internal sealed class ScaledHistory
{
    private readonly FailureHistory data;
    private readonly double zero;

    // A reference, since threads share it and one could read a struct half written.
    private Tuple<double[], int[]>? rows;
    private GapTable? gaps;
    private TotalsTable? totals;

    public ScaledHistory(FailureHistory data)
    {
        this.data = data;
        Frame = ReferenceFrame.Of(data);
        double finest = FinestStep(data);
        Resolution = finest / data.EndTime;
        zero = finest / 2;
        Points = ExactPoints();
        Intervals = CountedIntervals();
    }

    private ScaledHistory(ScaledHistory full, PointTable points, IntervalTable intervals, TotalsTable? totals)
    {
        (data, zero, Frame, Resolution, rows) = (full.data, full.zero, full.Frame, full.Resolution, full.rows);
        (Points, Intervals, this.totals) = (points, intervals, totals);
    }

    public ReferenceFrame Frame { get; }

    /// <summary>The finest step between two different times.</summary>
    public double Resolution { get; }

    /// <summary>
    /// The width of the first interval with a failure, or else the step from the first failure time to the next.
    /// </summary>
    public double FirstStep =>
        Intervals.Count > 0 ? Intervals.Widths[0]
        : Points.Count > 1 ? Points.Times[1] - Points.Times[0]
        : Resolution;

    /// <summary>The time taken by the middle half of the failures; never 0.</summary>
    public double Spread => Quantile(0.75) - Quantile(0.25) + Resolution;

    public PointTable Points { get; }

    public IntervalTable Intervals { get; }

    public TableLayout Layout =>
        (Points.Count > 0 ? TableLayout.Points : 0)
        | (Intervals.Count > 0 ? TableLayout.Intervals : 0)
        | (Intervals.HasEvenWidths ? TableLayout.EvenWidths : 0);

    public bool HasExactTimes => Points.Count > 0;

    public GapTable Gaps => gaps ??= new([.. data.ExactTimes.Select(Scale)]);

    public TotalsTable Totals => totals ??= TotalsTable.Of(Rows.Times, Rows.Cumulative, Frame);

    /// <summary>The observed curve, in the data's own unit.</summary>
    public (double[] Times, int[] Cumulative) Rows => (rows ??= data.Rows().ToTuple()).ToValueTuple();

    /// <summary>
    /// The part of ln L that no parameter moves: the counts' factorials and the change back to the data's unit.
    /// </summary>
    public static double LikelihoodOffset(FailureHistory data) =>
        (-data.ExactTimes.Length * Math.Log(data.EndTime))
        - (data.Kind == DataKind.Times ? 0 : LogFactorials(data.IntervalCounts));

    /// <summary>The scaled time by which a share of the failures had come; for counts, the end of that interval.</summary>
    public double Quantile(double share)
    {
        int rank = Math.Max(1, (int)Math.Ceiling(share * data.FailureCount));
        if (data.Kind == DataKind.Times)
        {
            return Scale(data.ExactTimes[rank - 1]);
        }

        // The first row whose total reaches the rank.
        int[] seen = Rows.Cumulative;
        int row = 0;
        for (int last = seen.Length - 1; row < last;)
        {
            int middle = (row + last) / 2;
            (row, last) = seen[middle] < rank ? (middle + 1, last) : (row, middle);
        }

        return Scale(Rows.Times[row]);
    }

    /// <summary>The distinct failure times, and the intervals with failures, that end after a scaled time.</summary>
    public int RowsAfter(double time)
    {
        int point = Points.Count,
            interval = Intervals.Count;
        while (point > 0 && Points.Times[point - 1] > time)
        {
            point--;
        }

        while (interval > 0 && Intervals.Starts.Times[interval - 1] + Intervals.Widths[interval - 1] > time)
        {
            interval--;
        }

        return Points.Count - point + Intervals.Count - interval;
    }

    /// <summary>The same data on fewer points and intervals, whose likelihood is nearly that of the whole.</summary>
    public ScaledHistory With(PointTable points, IntervalTable intervals) => new(this, points, intervals, totals);

    /// <summary>The same data with a shorter observed curve, whose squared error is nearly that of the whole.</summary>
    public ScaledHistory With(TotalsTable totals) => new(this, Points, Intervals, totals);

    private static double LogFactorials(int[] counts)
    {
        double sum = 0;
        foreach (int count in counts)
        {
            sum += count < 2 ? 0 : SpecialFunctions.FactorialLn(count);
        }

        return sum;
    }

    private static double FinestStep(FailureHistory data)
    {
        double finest = data.EndTime;
        foreach (double[] times in (double[][])[data.ExactTimes, data.IntervalEnds])
        {
            double previous = 0;
            foreach (double time in times)
            {
                (finest, previous) = (time - previous < finest && time > previous ? time - previous : finest, time);
            }
        }

        return finest;
    }

    // Many curves have no intensity, or an infinite one, at 0. A failure there is put in the middle of the finest step.
    private double Scale(double time) => (time > 0 ? time : zero) / data.EndTime;

    private PointTable ExactPoints()
    {
        double[] exact = data.ExactTimes;
        var points = new PointTable(exact.Length);
        for (int first = 0, next = 1; first < exact.Length; first = next++)
        {
            while (next < exact.Length && exact[next] == exact[first])
            {
                next++;
            }

            points.Add(Scale(exact[first]), next - first);
        }

        return points.Padded();
    }

    private IntervalTable CountedIntervals()
    {
        int occupied = 0;
        foreach (int count in data.IntervalCounts)
        {
            occupied += Math.Sign(count);
        }

        var intervals = new IntervalTable(occupied);
        for (int i = 0; i < data.IntervalEnds.Length; i++)
        {
            double from = i == 0 ? 0 : data.IntervalEnds[i - 1];
            if (data.IntervalCounts[i] > 0)
            {
                intervals.Add(from / data.EndTime, (data.IntervalEnds[i] - from) / data.EndTime, data.IntervalCounts[i]);
            }
        }

        return intervals.Padded();
    }
}
