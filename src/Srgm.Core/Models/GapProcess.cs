using System.Runtime.CompilerServices;
using Srgm.Core.Data;
using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>
/// Failures whose gaps are independent, each with a distribution that depends on the number of earlier failures.
/// The next gap is known exactly. What lies beyond it has no closed form and is averaged over fixed, seeded paths.
/// </summary>
internal abstract class GapProcess(FailureHistory history) : FailureProcess
{
    private const int MostPaths = 4000,
        FewestPaths = 16,
        Budget = 200_000;

    public override bool IsPoisson => false;

    public override double TotalFaults => double.PositiveInfinity;

    /// <summary>How many times as much its counts vary as Poisson counts: a gap's squared coefficient of variation.</summary>
    public virtual double Dispersion => 1;

    protected FailureHistory History => history;

    public override double RemainingFaults(double time) => double.PositiveInfinity;

    public override double IntensityAt(double time) => Average(time, time, (gap, _) => Hazard(gap.Earlier, time - gap.Start));

    public override double Reliability(double from, double missionTime) =>
        Average(from, from, (gap, _) => Math.Exp(-Accrued(gap.Earlier, from - gap.Start, missionTime)));

    // The hazard accrued along a path has the same mean as its count and far less scatter.
    public override double ExpectedFailures(double from, double to) =>
        MeanValue(to) - MeanValue(from) > Budget / FewestPaths
            ? MeanValue(to) - MeanValue(from)
            : Average(from, to, (gap, path) => Walk(gap, from, to, path, null).Hazard);

    public override double[] SimulateFuture(double from, double to, Random random, WorkMonitor? monitor = null)
    {
        CheckSimulationSize(MeanValue(to));
        List<double> times = [];
        double Uniform()
        {
            monitor?.Check();
            return random.NextDouble();
        }

        Walk(GapAt(from, Uniform), from, to, Uniform, times);
        return [.. times];
    }

    /// <summary>The number of failures in one such run, for a caller who knows that it will be short.</summary>
    public double SimulateCount(double from, double to, Func<double> uniform)
    {
        var gap = GapAt(from, uniform);
        return Walk(gap, from, to, uniform, null).Last.Earlier - gap.Earlier;
    }

    public override double[] Uniforms(FailureHistory data) =>
        [.. data.ExactTimes.Select((time, i) => 1 - Math.Exp(-Accrued(i, 0, time - (i == 0 ? 0 : data.ExactTimes[i - 1]))))];

    /// <summary>The failure rate in a gap that follows <paramref name="earlier"/> failures and has lasted this long.</summary>
    protected abstract double Hazard(double earlier, double elapsed);

    /// <summary>The hazard that such a gap accrues in a further length of time. By default it is exponential.</summary>
    protected virtual double Accrued(double earlier, double elapsed, double further) => Hazard(earlier, elapsed) * further;

    /// <summary>The inverse of <see cref="Accrued"/>.</summary>
    protected virtual double TimeToAccrue(double earlier, double elapsed, double hazard) => hazard / Hazard(earlier, elapsed);

    /// <summary>The gap that the history is in at a time, or at its end if that is sooner.</summary>
    protected Gap SeenGap(double time)
    {
        int earlier = time > 0 ? HistorySelection.CountUpTo(history.ExactTimes, time) : 0;
        return new(earlier, earlier == 0 ? 0 : history.ExactTimes[earlier - 1]);
    }

    private Gap GapAt(double time, Func<double> uniform) =>
        time <= history.EndTime ? SeenGap(time) : Walk(SeenGap(time), history.EndTime, time, uniform, null).Last;

    private double Average(double from, double to, Func<Gap, Func<double>, double> value)
    {
        double failures = MeanValue(to) - MeanValue(Math.Min(from, history.EndTime));
        if (from > history.EndTime && MeanValue(from) - MeanValue(history.EndTime) > Budget / FewestPaths)
        {
            // So many failures later their count hardly varies, and the curve gives it.
            return value(new(MeanValue(from), from), RandomStream.For(0, 0).NextDouble);
        }

        int paths =
            to <= history.EndTime && to == from ? 1 : (int)Math.Max(FewestPaths, Math.Min(MostPaths, Budget / (1 + failures)));
        var seen = SeenGap(from);
        double sum = 0;
        for (int path = 0; path < paths; path++)
        {
            // The first draw matters most, so it is spread evenly over the paths.
            using var random = RandomStream.Uniforms(0, path);
            double? first = (path + 0.5) / paths;
            double Uniform()
            {
                double next = first ?? (random.MoveNext() ? random.Current : 0);
                first = null;
                return next;
            }

            sum += value(from <= history.EndTime ? seen : Walk(seen, history.EndTime, from, Uniform, null).Last, Uniform);
        }

        return sum / paths;
    }

    [MethodImpl(Lanes.InnerLoop)]
    private (Gap Last, double Hazard) Walk(Gap gap, double from, double to, Func<double> uniform, List<double>? times)
    {
        double accrued = 0;
        for (double now = from; ;)
        {
            double needed = -Math.Log(1 - uniform()),
                next = now + TimeToAccrue(gap.Earlier, now - gap.Start, needed);
            if (!(next <= to))
            {
                return (gap, accrued + Accrued(gap.Earlier, now - gap.Start, to - now));
            }

            CheckSimulationSize(gap.Earlier / 2);
            times?.Add(next);
            (accrued, now, gap) = (accrued + needed, next, new(gap.Earlier + 1, next));
        }
    }

    protected readonly record struct Gap(double Earlier, double Start);
}
