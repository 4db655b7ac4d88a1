using System.Runtime.CompilerServices;
using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>Intervals in order, and the failures counted in them.</summary>
internal sealed class IntervalTable : ColumnTable
{
    public IntervalTable(int capacity)
        : this(new PointTable(capacity), capacity) { }

    private IntervalTable(PointTable starts, int capacity)
        : base(starts.Times, starts.Weights, starts.Logs, NewColumn(capacity), NewColumn(capacity), NewColumn(capacity)) =>
        Starts = starts;

    /// <summary>Where each interval starts, weighted by its count.</summary>
    public PointTable Starts { get; }

    public double[] Widths => Columns[3];

    /// <summary>Whether the intervals are equally wide but for rounding, as days or weeks are.</summary>
    public bool HasEvenWidths { get; private set; }

    private double[] LogEnds => Columns[4];

    private double[] LogRatios => Columns[5];

    /// <summary>A row of such a table, as unknowns.</summary>
    /// <param name="evenWidth">The width of every row, if they have one. What depends on it alone is then computed once.</param>
    public static (Interval Interval, Term Count) Row(TermGraph graph, int table, Term? evenWidth = null)
    {
        var (start, count) = PointTable.Row(graph, table);
        var width = evenWidth ?? graph.Column(table, 3);
        return (new(start.Time, width, start.Log, graph.Column(table, 4), graph.Column(table, 5), Term.Log(width)), count);
    }

    public void Add(double from, double width, double count)
    {
        Widths[Count++] = width;
        Starts.Add(from, count);
    }

    public void Clear()
    {
        Count = 0;
        Starts.Clear();
    }

    [MethodImpl(Lanes.InnerLoop)]
    public IntervalTable Padded()
    {
        HasEvenWidths = Count > 0;
        if (Count == 0)
        {
            return this;
        }

        double[] starts = Starts.Padded().Times;
        Pad(Widths);
        for (int i = 0; i < PaddedCount; i++)
        {
            HasEvenWidths &= Math.Abs(Widths[i] - Widths[0]) <= 1e-12 * Widths[0];
            (LogEnds[i], LogRatios[i]) = (starts[i] + Widths[i], Math.Min(Widths[i] / starts[i], 1e300));
        }

        TakeLog(LogEnds, LogEnds);
        TakeLog1p(LogRatios);
        for (int i = 0; i < PaddedCount && starts[i] == 0; i++)
        {
            LogRatios[i] = Interval.FarLog;
        }

        return this;
    }
}
