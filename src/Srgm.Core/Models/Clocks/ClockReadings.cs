using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>
/// A history's tables with further columns: what a clock reads at each row, and the derivatives of that by the clock's
/// coordinates. A reading is a running sum over periods, which no formula can express, so it is worked out here and
/// <see cref="SymbolicClockedHistory"/> takes it as given. An instance serves one thread.
/// </summary>
internal sealed class ClockReadings
{
    /// <summary>
    /// The table of the periods of effort: the exact failures in each, then the clock's rate and its derivatives.
    /// </summary>
    public const int PeriodTable = 2;

    /// <summary>The first column that is added to a table. Each reading, or derivative of one, is followed by its step.</summary>
    public const int FirstColumn = 6;

    private readonly EffortClock clock;
    private readonly int first;
    private readonly double[] coordinates;
    private readonly double[][] rates;
    private readonly Rows[] rows;

    // How many of the rates and their derivatives are those of the coordinates.
    private int known;

    public ClockReadings(ClockedModel model, ColumnTable[] tables)
    {
        (clock, first) = (model.Clock, model.CalendarModel.Parameters.Count);
        coordinates = new double[clock.Coefficients.Length];
        rates = new double[1 + Derivatives.CountFor(coordinates.Length)][];
        rows = Array.ConvertAll(tables, table => new Rows(table, rates.Length));
        Tables = [rows[0], rows[rows.Length - 1], new Periods(clock.Effort, rates)];
    }

    public ColumnTable[] Tables { get; }

    /// <summary>They end a formula's arguments: the mean rate, its derivatives, and each LogFactorSlope.</summary>
    public int ArgumentCount => rates.Length + coordinates.Length;

    /// <summary>Brings the tables, and the arguments that depend on the clock, up to date with a model's coordinates.</summary>
    public void Read(double[] x, bool withDerivatives, double[] arguments)
    {
        int firstArgument = arguments.Length - ArgumentCount;
        for (int i = 0; i < coordinates.Length; i++)
        {
            known = coordinates[i] == x[first + i] ? known : 0;
            (coordinates[i], arguments[firstArgument + rates.Length + i]) = (x[first + i], clock.LogFactorSlope(i));
        }

        if (known == 0)
        {
            clock.Rates(x, first, clock.Effort.Periods, out double logFactor).CopyTo(rates[0], 0);
            arguments[firstArgument] = Advance();
            arguments[SymbolicHistory.LogEndTimeArgument] = Math.Log(clock.Length(arguments[firstArgument], logFactor));
        }

        if (withDerivatives && known == 1)
        {
            clock.Differentiate(x, first, rates);
            while (known < rates.Length)
            {
                arguments[firstArgument + known] = Advance();
            }
        }
    }

    // A reading is linear in the rates, so a derivative of the rates gives that derivative of the readings.
    private double Advance()
    {
        foreach (var table in rows)
        {
            table.Fill(FirstColumn + (2 * known), new(clock.Effort.Edges, rates[known]));
        }

        return clock.Effort.Mean(rates[known++]);
    }

    private sealed class Periods : ColumnTable
    {
        public Periods(ObservedEffort effort, double[][] rates)
            : base(new double[1 + rates.Length][])
        {
            Count = effort.Periods.Length;
            effort.ExactFailures.CopyTo(Columns[0] = NewColumn(Count), 0);
            for (int i = 0; i < rates.Length; i++)
            {
                Columns[1 + i] = rates[i] = NewColumn(Count);
            }
        }
    }

    private sealed class Rows : ColumnTable
    {
        private readonly double[]? widths;

        public Rows(ColumnTable table, int readings)
            : base(new double[FirstColumn + (2 * readings)][])
        {
            (Count, widths) = (table.Count, (table as IntervalTable)?.Widths);
            table.Columns.CopyTo(Columns, 0);
        }

        public void Fill(int column, Sweep clock)
        {
            if (Count == 0)
            {
                return;
            }

            double[] times = Columns[0],
                readings = Columns[column] ??= NewColumn(Count),
                steps = Columns[column + 1] ??= widths is null ? readings : NewColumn(Count);
            for (int i = 0; i < Count; i++)
            {
                clock.AdvanceTo(times[i]);
                readings[i] = clock.Reading;
                if (widths is not null)
                {
                    steps[i] = clock.AdvanceTo(times[i] + widths[i]);
                }
            }

            Pad(readings);
            Pad(steps);
        }
    }

    // Follows the clock forwards. A step is a sum of positive terms, so it keeps its digits however slowly the clock runs.
    private struct Sweep(double[] edges, double[] rates)
    {
        private double time;
        private int period;

        public double Reading { get; private set; }

        public double AdvanceTo(double later)
        {
            double step = 0;
            for (; period < edges.Length - 2 && edges[period + 1] < later; time = edges[++period])
            {
                step += rates[period] * (edges[period + 1] - time);
            }

            step += rates[period] * Math.Max(0, later - time);
            (time, Reading) = (Math.Max(time, later), Reading + step);
            return step;
        }
    }
}
