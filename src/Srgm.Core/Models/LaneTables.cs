using System.Runtime.CompilerServices;
using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>Weighted times, read <see cref="Lanes.Count"/> at a time.</summary>
internal sealed class PointTable(int capacity)
{
    private readonly double[] logs = new double[capacity + Lanes.Count];

    public double[] Times { get; } = new double[capacity + Lanes.Count];

    public double[] Weights { get; } = new double[capacity + Lanes.Count];

    public int Count { get; private set; }

    /// <summary>Times in the data's unit, scaled.</summary>
    public static PointTable Of(double[] times, Frame frame)
    {
        var points = new PointTable(times.Length);
        foreach (double time in times)
        {
            points.Add(time / frame.EndTime, 1);
        }

        return points.Padded();
    }

    public void Add(double time, double weight) => Set(Count++, time, weight);

    /// <summary>
    /// Fills the last lanes with weightless copies of the last row, where a formula is as finite as it is there.
    /// </summary>
    public PointTable Padded()
    {
        for (int i = Count; i % Lanes.Count != 0; i++)
        {
            Set(i, Times[Count - 1], 0);
        }

        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Instant At(int index) => new(Lanes.Load(Times, index), Lanes.Load(logs, index));

    private void Set(int i, double time, double weight) => (Times[i], logs[i], Weights[i]) = (time, Math.Log(time), weight);
}

/// <summary>Intervals and the failures counted in them, read <see cref="Lanes.Count"/> at a time.</summary>
internal sealed class IntervalTable(int capacity)
{
    private readonly double[] logEnds = new double[capacity + Lanes.Count],
        logRatios = new double[capacity + Lanes.Count];

    /// <summary>Where each interval starts, weighted by its count.</summary>
    public PointTable Starts { get; } = new(capacity);

    public double[] Widths { get; } = new double[capacity + Lanes.Count];

    public int Count => Starts.Count;

    public void Add(double from, double width, double count)
    {
        Set(Count, from, width);
        Starts.Add(from, count);
    }

    public IntervalTable Padded()
    {
        for (int i = Starts.Padded().Count; i % Lanes.Count != 0; i++)
        {
            Set(i, Starts.Times[i], Widths[Count - 1]);
        }

        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval At(int index)
    {
        var start = Starts.At(index);
        return new(start.Time, Lanes.Load(Widths, index), start.Log, Lanes.Load(logEnds, index), Lanes.Load(logRatios, index));
    }

    private void Set(int i, double from, double width) =>
        (Widths[i], logEnds[i], logRatios[i]) = (width, Math.Log(from + width), Interval.LogRatioOf(from, width));
}

/// <summary>The gap before each failure, then the quiet tail as a gap that has not ended.</summary>
internal sealed class GapTable
{
    public GapTable(double[] times)
    {
        Count = times.Length + 1;
        (Earlier, Lengths, Ended) = (
            new double[Count + Lanes.Count],
            new double[Count + Lanes.Count],
            new double[Count + Lanes.Count]
        );
        for (int i = 0; i < Count; i++)
        {
            Earlier[i] = i;
            Lengths[i] = (i < times.Length ? times[i] : 1) - (i == 0 ? 0 : times[i - 1]);
            Ended[i] = i < times.Length ? 1 : 0;
        }
    }

    public int Count { get; }

    /// <summary>The number of failures before each gap.</summary>
    public double[] Earlier { get; }

    public double[] Lengths { get; }

    /// <summary>1 where a failure ends the gap, otherwise 0.</summary>
    public double[] Ended { get; }
}
