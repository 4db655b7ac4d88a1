using System.Runtime.CompilerServices;
using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>Weighted times. <see cref="Padded"/> makes the rows that were added ready for a formula.</summary>
internal sealed class PointTable(int capacity) : ColumnTable(NewColumn(capacity), NewColumn(capacity), NewColumn(capacity))
{
    public double[] Times => Columns[0];

    public double[] Weights => Columns[1];

    public double[] Logs => Columns[2];

    /// <summary>Times in the data's unit, scaled.</summary>
    public static PointTable Of(double[] times, ReferenceFrame frame)
    {
        var points = new PointTable(times.Length);
        foreach (double time in times)
        {
            points.Add(time / frame.EndTime, 1);
        }

        return points.Padded();
    }

    /// <summary>A row of such a table, as unknowns.</summary>
    public static (Instant Time, Term Weight) Row(TermGraph graph, int table) =>
        (new(graph.Column(table, 0), graph.Column(table, 2)), graph.Column(table, 1));

    public void Add(double time, double weight) => (Times[Count], Weights[Count++]) = (time, weight);

    public void Clear() => Count = 0;

    [MethodImpl(Lanes.InnerLoop)]
    public PointTable Padded()
    {
        Pad(Times);
        Array.Clear(Weights, Count, PaddedCount - Count);
        TakeLog(Times, Logs);
        for (int i = 0; i < PaddedCount && Times[i] == 0; i++)
        {
            Logs[i] = -Interval.FarLog;
        }

        return this;
    }
}
