using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>The observed curve: weighted times, and the failures seen by each.</summary>
internal sealed class TotalsTable : ColumnTable
{
    /// <param name="scatter">
    /// Where a row stands for several, their mean squared distance from the line through them. Null where none does.
    /// </param>
    public TotalsTable(PointTable times, double[] totals, double[]? scatter = null)
        : base([.. times.Columns, NewColumn(times.Count), NewColumn(times.Count)])
    {
        (Points, Count) = (times, times.Count);
        Array.Copy(totals, Totals, Count);
        Array.Copy(scatter ?? Columns[4], Columns[4], Count);
    }

    public PointTable Points { get; }

    public double[] Totals => Columns[3];

    /// <summary>A row for each of the data's. Their weights add up to the number of those.</summary>
    public static TotalsTable Of(double[] times, int[] totals, ReferenceFrame frame)
    {
        // Exact times have no row for the quiet time after the last failure, and without one the curve is free to soar there.
        int count = times.Length + (times[times.Length - 1] < frame.EndTime ? 1 : 0);
        var points = new PointTable(count);
        double[] seen = new double[count];
        for (int i = 0; i < count; i++)
        {
            points.Add(i < times.Length ? times[i] / frame.EndTime : 1, (double)times.Length / count);
            seen[i] = i < times.Length ? totals[i] : frame.FailureCount;
        }

        return new(points.Padded(), seen);
    }

    /// <summary>The rest of a row of such a table, as unknowns.</summary>
    public static (Term Total, Term Scatter) Row(TermGraph graph) => (graph.Column(0, 3), graph.Column(0, 4));
}
