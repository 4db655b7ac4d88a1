using Srgm.Core.Data;
using Srgm.Core.Numerics;

namespace Srgm.Core.Estimation;

/// <summary>
/// How far failures follow effort and how far the calendar, judged without a growth curve. Each candidate clock is scored by
/// predicting every stretch of the history from those before it, at a rate that wanders slowly along that clock.
/// </summary>
internal sealed class ClockEvidence
{
    private const int MostBins = 100;

    // The share of bins whose failures owe nothing to the effort on record. Without it, one week missing from a timesheet
    // would hand the whole clock to the calendar.
    private const double Stray = 0.1;

    // For each number of activities, the parts into which their share is cut: as many as keep the deals to a few dozen.
    private static readonly int[] Parts = [0, 1, 40, 10, 5, 4, 3];

    // Whoever records effort believes that failures follow it, so where the data cannot tell, the clock is mostly effort.
    private static readonly (double Share, double Prior)[] CalendarShares =
    [
        (0.001, 3),
        (0.02, 3),
        (0.05, 3),
        (0.1, 2),
        (0.2, 2),
        (0.35, 1),
        (0.5, 1),
        (0.75, 0.5),
        (1, 0.5),
    ];

    // The variance of ln rate over the whole history, and the squared coefficient of variation of one bin's bursts.
    private static readonly (double Drift, double Burst)[] Noises = [(0.3, 0), (3, 0), (1, 0.15), (3, 0.6)];

    private readonly ClockShares[] clocks;
    private readonly double[] weights;

    public ClockEvidence(FailureHistory data)
    {
        var bins = Bins(data);
        var candidates = Candidates(data).ToArray();
        double[] scores = Array.ConvertAll(candidates, candidate =>
        {
            double[] widths = [.. bins.Select(bin => candidate.Clock.Advance(bin.Length, bin.Efforts) / data.EndTime)];
            return LogSum.Of(Array.ConvertAll(Noises, noise => LogLikelihood(bins, widths, noise.Drift, noise.Burst)));
        });
        double best = scores.Max();
        clocks = Array.ConvertAll(candidates, candidate => candidate.Clock);
        weights = [.. candidates.Select((candidate, i) => candidate.Prior * Math.Exp(scores[i] - best))];
    }

    /// <summary>The one clock that stands for them all: each share is its mean.</summary>
    public ClockShares Mean
    {
        get
        {
            double Of(Func<ClockShares, double> share) =>
                clocks.Select((clock, i) => weights[i] * share(clock)).Sum() / weights.Sum();
            return new(
                Of(clock => clock.Calendar),
                [.. clocks[0].Weights.Select((_, activity) => Of(clock => clock.Weights[activity]))]
            );
        }
    }

    /// <summary>Equally likely clocks, at even steps through the weights. A likely one comes several times.</summary>
    public ClockShares[] Draw(int count)
    {
        var drawn = new ClockShares[count];
        double passed = weights[0],
            total = weights.Sum();
        for (int i = 0, chosen = 0; i < count; i++)
        {
            while (passed < total * (i + 0.5) / count && chosen < clocks.Length - 1)
            {
                passed += weights[++chosen];
            }

            drawn[i] = clocks[chosen];
        }

        return drawn;
    }

    // Every share of the calendar, with the rest dealt in equal parts, in every way, to the activities that have begun.
    private static IEnumerable<(ClockShares Clock, double Prior)> Candidates(FailureHistory data)
    {
        double[] paces = data.PaceIn(0, data.EndTime);
        int active = paces.Count(pace => pace > 0),
            parts = Parts[active];
        IEnumerable<int[]> Deals(int activity, int left)
        {
            if (activity == paces.Length)
            {
                return left == 0 ? [[]] : [];
            }

            return from own in Enumerable.Range(0, paces[activity] > 0 ? left + 1 : 1)
                   from rest in Deals(activity + 1, left - own)
                   select (int[])[own, .. rest];
        }

        return active == 0
            ? [(new(1, paces), 1)]
            : from calendar in CalendarShares
              from deal in Deals(0, parts)
              let weights = deal.Select((own, activity) => own == 0 ? 0 : (1 - calendar.Share) * own / parts / paces[activity])
              select (new ClockShares(calendar.Share, [.. weights]), calendar.Prior);
    }

    // The periods of effort, joined where there are many, and where an edge would split failures that were counted together.
    private static List<Bin> Bins(FailureHistory data)
    {
        double[] edges = [.. data.Effort!.Periods.Select(period => period.End).TakeWhile(end => end < data.EndTime)];
        int stride = 1 + (edges.Length / MostBins);
        double slack = EffortLog.Slack * data.EndTime;
        List<double> ends = [];
        foreach (double end in edges.Where((_, i) => (i + 1) % stride == 0).Select(data.EndAt).Append(data.EndTime))
        {
            if (end - ends.LastOrDefault() > slack)
            {
                ends.Add(end);
            }
        }

        // A failure on an edge closes its period, except on a calendar, where midnight belongs to the day that it opens.
        int[] counts = data.CountsBy(ends, data.Clock.Start is null ? slack : -slack);
        Bin Between(double start, double end, int count) =>
            new(end - start, data.Effort.Between(start, end), count, data.FailureCount * (end - start) / data.EndTime);
        return [.. ends.Select((end, i) => Between(i == 0 ? 0 : ends[i - 1], end, counts[i]))];
    }

    // The rate starts vague about the history's mean.
    private static double LogLikelihood(List<Bin> bins, double[] widths, double drift, double burst)
    {
        var rate = new DriftingRate(bins.Sum(bin => bin.Count) + 0.5, Variance: 2);
        double sum = 0;
        for (int i = 0; i < widths.Length; i++)
        {
            int count = bins[i].Count;
            rate = rate.Drifted(drift * widths[i]);
            double regular = (1 - Stray) * Math.Exp(rate.Predict(widths[i], burst).LogProbability(count)),
                either = regular + (Stray * DriftingRate.HeavyTail(bins[i].Usual, count));
            sum += Math.Log(either);
            rate = rate.Learn(count, widths[i], burst, relevance: regular / either);
        }

        return sum;
    }

    /// <param name="Usual">The failures in so long a stretch, at the history's mean rate.</param>
    private sealed record Bin(double Length, double[] Efforts, int Count, double Usual);
}
