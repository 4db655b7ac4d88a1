using MathNet.Numerics.Distributions;
using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

/// <summary>
/// The open bugs to come: those open now that stay so, and those of the forecast's new ones that are not resolved in time.
/// </summary>
internal sealed class Backlog
{
    private const int Levels = 21;

    private const double MemoryDays = 180;

    /// <summary>The standard deviation of ln of the pace of resolving, against its recent value.</summary>
    private const double PaceSpread = 0.6;

    private readonly Forecast forecast;
    private readonly ResolutionTimes resolution;
    private readonly double[] openAges;

    public Backlog(Forecast forecast)
    {
        var data = forecast.Data;
        var tickets = TicketsOf(data);
        this.forecast = forecast;
        resolution = new(tickets, data.EndTime, data.Clock.LengthOf(TimeSpan.FromDays(MemoryDays)) ?? data.EndTime);
        openAges = [.. tickets.Opened.Where((_, i) => double.IsInfinity(tickets.Resolved[i])).Select(at => data.EndTime - at)];
    }

    public int OpenCount => openAges.Length;

    public static Tickets TicketsOf(FailureHistory data) =>
        data.Tickets
        ?? throw new SrgmException(
            "OpenCountUnknown",
            ErrorKind.InvalidData,
            $"{data.Name}: the data does not say which bugs are resolved, so the open ones cannot be counted. "
                + "Export the date of resolution too, and name it with -ResolvedColumn if it is not found."
        );

    /// <summary>The median number of open bugs at a horizon after the end of observation, and its prediction interval.</summary>
    public Bounded After(double horizon, double confidence)
    {
        double[] hazardsOfOpen = Array.ConvertAll(openAges, age => resolution.Hazard(age + horizon) - resolution.Hazard(age));
        double[] hazardsOfNew = AtEvenShares(share => resolution.Hazard(share * horizon));
        var counts = forecast.Distribution(forecast.Data.EndTime, horizon);
        double[] arrivals = AtEvenShares(counts.Quantile);

        List<(double Mean, double Variance)> parts = [];
        foreach (double pace in AtEvenShares(share => Math.Exp(PaceSpread * EvenPoints.NormalScore(share))))
        {
            double[] staying = Array.ConvertAll(hazardsOfOpen, hazard => Math.Exp(-pace * hazard));
            double mean = staying.Sum(),
                variance = staying.Sum(chance => chance * (1 - chance)),
                newStaying = hazardsOfNew.Average(hazard => Math.Exp(-pace * hazard));
            foreach (double count in arrivals)
            {
                parts.Add((mean + (count * newStaying), variance + (count * newStaying * (1 - newStaying))));
            }
        }

        return new OpenCounts(parts).Interval(confidence);
    }

    private static double[] AtEvenShares(Func<double, double> at) =>
        [.. Enumerable.Range(0, Levels).Select(i => at((i + 0.5) / Levels))];

    /// <summary>An equal mixture of sums of many yes-or-no chances, each taken as normal.</summary>
    private sealed class OpenCounts(List<(double Mean, double Variance)> parts) : CountDistribution
    {
        public override double AtMost(double count) =>
            count < 0 ? 0 : parts.Average(part => Normal.CDF(part.Mean, Math.Sqrt(part.Variance) + 1e-9, count + 0.5));

        protected override double Guess(double probability) => parts[parts.Count / 2].Mean;
    }
}
