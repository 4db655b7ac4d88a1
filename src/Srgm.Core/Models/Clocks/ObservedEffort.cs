using Srgm.Core.Data;

namespace Srgm.Core.Models;

/// <summary>Effort as a likelihood reads it: the periods up to the end of observation, on time that runs from 0 to 1.</summary>
internal sealed class ObservedEffort
{
    public ObservedEffort(FailureHistory data)
    {
        var effort = data.Effort!;
        Data = data;
        Periods = Array.FindAll(effort.Periods, period => period.Start < data.EndTime * (1 - EffortLog.Slack));
        Edges = new double[Periods.Length + 1];
        for (int i = 1; i < Edges.Length; i++)
        {
            Edges[i] = i == Periods.Length ? 1 : Periods[i].Start / data.EndTime;
        }

        // As in grouping: a failure on an edge closes its period, except on a calendar, where midnight opens a day.
        ExactFailures = new int[Periods.Length];
        double nudge = data.Clock.Start is null ? -EffortLog.Slack : EffortLog.Slack;
        for (int i = 0, period = 0; i < data.ExactTimes.Length; i++)
        {
            while (period < Periods.Length - 1 && (data.ExactTimes[i] / data.EndTime) + nudge > Edges[period + 1])
            {
                period++;
            }

            ExactFailures[period]++;
        }
    }

    public FailureHistory Data { get; }

    public string[] Names => Data.Effort!.Names;

    public EffortPeriod[] Periods { get; }

    public double[] Edges { get; }

    /// <summary>For each period, the failures in it that have exact times.</summary>
    public int[] ExactFailures { get; }

    /// <summary>The mean over the time observed.</summary>
    public double Mean(Func<EffortPeriod, double> quantity) => Mean([.. Periods.Select(quantity)]);

    public double Mean(double[] ofEachPeriod)
    {
        double sum = 0;
        for (int i = 0; i < Periods.Length; i++)
        {
            sum += (Edges[i + 1] - Edges[i]) * ofEachPeriod[i];
        }

        return sum;
    }

    /// <summary>The first stretch with a failure in which a clock of these rates stands still; null if there is none.</summary>
    public (double From, double To)? FirstStandstill(Func<EffortPeriod, double> rate)
    {
        double[] rates = [.. Periods.Select(rate)];
        for (int i = 0; i < rates.Length; i++)
        {
            if (rates[i] == 0 && ExactFailures[i] > 0)
            {
                return (Periods[i].Start, Periods[i].End);
            }
        }

        var running = new TimeMap(Edges, Array.ConvertAll(rates, pace => pace > 0 ? 1.0 : 0));
        for (int i = 0; i < Data.IntervalEnds.Length; i++)
        {
            double from = i == 0 ? 0 : Data.IntervalEnds[i - 1],
                width = (Data.IntervalEnds[i] - from) / Data.EndTime;
            if (Data.IntervalCounts[i] > 0 && running.Across(from / Data.EndTime, width) < 1e-6 * width)
            {
                return (from, Data.IntervalEnds[i]);
            }
        }

        return null;
    }
}
