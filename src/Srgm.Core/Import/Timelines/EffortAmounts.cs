using Srgm.Core.Data;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Timelines;

/// <summary>
/// The effort beside a table's counts, in periods that follow one another. Those after the last count are the plan.
/// </summary>
/// <param name="Amounts">For each column, its effort in each period.</param>
internal sealed record EffortAmounts(string[] Names, double[] Edges, double[][] Amounts)
{
    public static EffortAmounts Of(EffortLog log)
    {
        double[] Amounts(int activity) =>
            Array.ConvertAll(log.Periods, period => period.Paces[activity] * (period.End - period.Start));
        return new(log.Names, [0, .. log.Periods.Select(period => period.End)], [.. log.Names.Select((_, i) => Amounts(i))]);
    }

    /// <summary>
    /// Null where no column of effort is mapped. Rows of one interval add up, and an interval without a row has none.
    /// </summary>
    /// <param name="endOf">The end of a row's interval.</param>
    /// <param name="startOf">Its start; null where it starts as the one before ends.</param>
    public static EffortAmounts? Of(
        RecordSet records,
        RowGroup group,
        bool cumulative,
        Func<int, double> endOf,
        Func<int, double>? startOf = null
    )
    {
        if (records.Efforts.Length == 0 || group.Rows.Count == 0)
        {
            return null;
        }

        int[] rows = [.. group.Rows.Concat(group.Planned).OrderBy(endOf)];
        List<double> edges = [Math.Min(0, startOf?.Invoke(rows[0]) ?? 0)];
        var periods = new Dictionary<int, int>();
        foreach (int row in rows)
        {
            Reach(startOf?.Invoke(row) ?? edges[0]);
            Reach(endOf(row));
            periods[row] = edges.Count - 2;
        }

        void Reach(double edge)
        {
            if (edge > edges[edges.Count - 1])
            {
                edges.Add(edge);
            }
        }

        double[] Amounts(NumberValues column)
        {
            double[] amounts = new double[edges.Count - 1];
            double before = 0;
            foreach (int row in rows)
            {
                double amount = Spent(column, row, before, records.Place, records.RowNumbers[row]);
                before = cumulative ? column.Values[row] : 0;
                if (periods[row] >= 0)
                {
                    amounts[periods[row]] += amount;
                }
            }

            return amounts;
        }

        return new(
            Array.ConvertAll(records.Efforts, column => CellText.Printable(column.Column)),
            [.. edges],
            Array.ConvertAll(records.Efforts, Amounts)
        );
    }

    /// <summary>One row's own effort, which must not be negative.</summary>
    /// <param name="before">The running total so far; 0 where the column holds amounts.</param>
    public static double Spent(NumberValues column, int position, double before, Place place, int rowNumber)
    {
        double value = column.Values[position];
        if (value >= before)
        {
            return value - before;
        }

        string name = CellText.Quote(column.Column);
        throw place.Refusal(
            "InvalidEffort",
            rowNumber,
            before > 0
                ? $"the running total in {name} falls from {Wording.Number(before)} to {Wording.Number(value)}. "
                    + "Correct it, or drop -CumulativeEffort if these are amounts for each interval."
                : $"the effort {Wording.Number(value)} in {name} is negative. Correct it, and write 0 where there was no testing."
        );
    }
}
