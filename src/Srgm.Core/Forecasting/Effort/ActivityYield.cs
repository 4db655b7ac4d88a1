using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Models;

namespace Srgm.Core.Forecasting;

/// <summary>What one more unit of an activity would find now, on top of the recent pace of them all.</summary>
/// <param name="PerCost">The failures found for one unit of cost.</param>
/// <param name="BestProbability">The share of the scenarios in which no activity finds more for its cost; ties are split.</param>
internal sealed record ActivityYield(string Activity, double Spent, double Cost, Bounded PerCost, double BestProbability)
{
    /// <returns>The best first.</returns>
    public static ActivityYield[] Rank(
        FailureHistory data,
        Fit? fit,
        ActivityValues? unitCosts,
        double confidence,
        int seed,
        WorkMonitor monitor
    )
    {
        var effort = data.Effort ?? throw HistoryEffort.Missing(data, "a comparison of activities");
        double[] costs = unitCosts?.ForAll(data) ?? Array.ConvertAll(effort.Names, _ => 1.0),
            spent = effort.Between(0, data.EndTime);
        var forecast = fit is null or { Model: ClockedModel }
            ? Forecast.Of(data, fit, seed, monitor)
            : throw PlannedForecast.OnCalendar(fit);
        double[] PerCost(double[] perUnit) => [.. perUnit.Zip(costs, (found, cost) => found / cost)];
        double[][] yields =
        [
            .. (fit is null ? OfCombined(forecast) : forecast.Scenarios.Select(one => OfFit(one, costs.Length))).Select(PerCost),
        ];
        double[]? fitted = fit is null ? null : PerCost(OfFit(forecast.Estimate, costs.Length));

        ActivityYield Of(string name, int activity)
        {
            double[] sorted = [.. yields.Select(all => all[activity]).OrderBy(value => value)];
            return new(
                name,
                spent[activity],
                costs[activity],
                Bounded.OfSorted(sorted, confidence, fitted?[activity] ?? sorted.Average()),
                yields.Average(all => all[activity] == all.Max() ? 1.0 / all.Count(other => other == all[activity]) : 0)
            );
        }

        return [.. effort.Names.Select(Of).OrderByDescending(result => result.PerCost.Value)];
    }

    // Each scenario's present intensity, divided among the activities as one of the likely clocks divides its own rate.
    private static IEnumerable<double[]> OfCombined(Forecast forecast)
    {
        var data = forecast.Data;
        double[] paces = data.RecentPace();
        return new ClockEvidence(data)
            .Draw(forecast.Scenarios.Count)
            .Zip(forecast.Scenarios, (clock, scenario) =>
                Array.ConvertAll(clock.Weights, weight => scenario.Intensity(data.EndTime) * weight / clock.Advance(1, paces))
            );
    }

    // At the edge where its clock is the calendar, a fit has a process of the plain kind, and effort finds nothing.
    private static double[] OfFit(IScenario scenario, int activities) =>
        scenario is ProcessScenario { Process: ClockedProcess process }
            ? [.. Enumerable.Range(0, activities).Select(process.FailuresPerEffort)]
            : new double[activities];
}
