using Srgm.Core.Models;

namespace Srgm.Core.Estimation;

/// <summary>Reasons not to trust a fit, gravest first. Users see these names.</summary>
internal enum FitDoubtKind
{
    Misfit,
    FewLeft,
    Bursts,
}

/// <param name="Message">Whole sentences that call the fit "it".</param>
internal sealed record FitDoubt(FitDoubtKind Kind, string Message);

/// <summary>
/// Checks of a fit against its own data. A rank says only that other models did worse, and a model's intervals take it to
/// be true. Each check passes about 99 in 100 fits of the true model, and costs a few dozen points of the curve.
/// </summary>
internal sealed class FitDoubts
{
    // Shares of the failures seen. With thousands of failures every model misses by more than chance, and a little is no matter.
    private const double LargeMiss = 0.2,
        SmallMiss = 0.05;

    // The 1% point of the Kolmogorov-Smirnov statistic, and the 0.1% point of the normal distribution.
    private const double WidestGap = 1.63,
        WidestDeviate = 3.29;

    private const int FewFailures = 10;

    private readonly Fit fit;
    private readonly double[] ends,
        seen,
        expected;
    private readonly int last,
        lastQuarter;
    private readonly Dispersion dispersion;

    private FitDoubts(Fit fit)
    {
        this.fit = fit;
        (ends, seen) = new TimeBlocks(fit.Data).Until(fit.Data.EndTime);
        expected = fit.Process.MeanValues(ends);
        (last, lastQuarter) = (ends.Length - 1, EndBefore(0.75));
        dispersion = Dispersion.Of(ends, seen, expected);
    }

    public static FitDoubt[] Of(Fit fit)
    {
        var checks = new FitDoubts(fit);

        // Values that were given claim no evidence and have no intervals.
        FitDoubt?[] doubts =
            fit.Status == FitStatus.Given ? [checks.Misfit()] : [checks.Misfit(), checks.FewLeft(), checks.Bursts()];
        return [.. doubts.OfType<FitDoubt>()];
    }

    // A curve that is far from the data makes the data look bursty, and must not be excused by that.
    private FitDoubt? Misfit()
    {
        double count = seen[last],
            scatter = Math.Sqrt(Math.Min(Excess(dispersion), Excess(Dispersion.AboutSteadyRate(ends, seen)))),
            lateSeen = count - seen[lastQuarter],
            lateExpected = expected[last] - expected[lastQuarter];
        double Gap(int at) => Math.Abs(expected[at] - seen[at]);
        int widest = Enumerable.Range(1, last).OrderByDescending(Gap).DefaultIfEmpty().First();

        // Twice the root of a Poisson count has variance 1 (Anscombe).
        double lateDeviate = 2 * Math.Abs(Math.Sqrt(lateSeen + 0.375) - Math.Sqrt(lateExpected + 0.375));
        return Gap(last) > LargeMiss * count ? Missed(expected[last], count, "by the end")
            : lateDeviate > WidestDeviate * scatter && Math.Abs(lateExpected - lateSeen) > LargeMiss * lateSeen
                ? Missed(lateExpected, lateSeen, "in the last quarter of the time")
            : Gap(widest) > Math.Max(SmallMiss * count, WidestGap * scatter * Math.Sqrt(count))
                ? Missed(expected[widest], seen[widest], $"in the first {Whole(100 * ends[widest] / ends[last])}% of the time")
            : null;
    }

    private static double Excess(Dispersion dispersion) => dispersion.Exceeds(1, 0.05) ? dispersion.Ratio : 1;

    private static FitDoubt Missed(double expected, double seen, string when) =>
        new(
            FitDoubtKind.Misfit,
            $"Its curve misses the data: it expects {Whole(expected)} failures {when}, where there were {Whole(seen)}."
        );

    // A curve that drops off a cliff just after the last failures always fits well, and is refuted by the next one.
    private FitDoubt? FewLeft()
    {
        double left = fit.RemainingFaults,
            late = expected[last] - expected[lastQuarter];
        bool cliff = ((left < 1 && 4 * left < late) || (left < 5 && 10 * left < late)) && seen[EndBefore(0.5)] < seen[last],
            none = fit.Status == FitStatus.Boundary && left < 1e-9;
        return cliff || none || (left < 1 && seen[last] < FewFailures)
            ? new(
                FitDoubtKind.FewLeft,
                $"It leaves {(none ? "no" : "almost no")} faults to find, which so little evidence cannot prove."
            )
            : null;
    }

    private FitDoubt? Bursts()
    {
        double allowed = (fit.Process as GapProcess)?.Dispersion ?? 1,
            excess = dispersion.Ratio / allowed;
        return excess > 1.5 && dispersion.Exceeds(allowed, 0.01)
            ? new(
                FitDoubtKind.Bursts,
                $"The failures come in bursts, and vary {Wording.Number(Math.Round(excess, 1))} times as much as it allows, "
                    + $"so its intervals should be at least {Wording.Number(Math.Round(Math.Sqrt(excess), 1))} times as wide."
            )
            : null;
    }

    private int EndBefore(double share) => Array.FindLastIndex(ends, end => end <= (share + 0.01) * ends[ends.Length - 1]);

    private static string Whole(double count) => Wording.Number(Math.Round(count));
}
