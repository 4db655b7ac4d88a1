using Srgm.Core.Data;
using Srgm.Core.Diagnostics;
using Srgm.Core.Estimation;
using Srgm.Core.Models;

namespace Srgm.Core.Tests.Diagnostics;

public class CrowAmsaaTests
{
    // The values of the first two tests were computed independently.
    [Theory]
    [InlineData(23, false, 0.8, 0.67619, 1.57443)]
    [InlineData(27, false, 0.9, 0.63615, 1.68179)]
    [InlineData(26, true, 0.95, 0.63331, 1.91933)]
    public void The_MTBF_factors_are_Crows(int n, bool atFailure, double confidence, double lower, double upper)
    {
        var factors = CrowBounds.MtbfFactors(n, atFailure, (1 - confidence) / 2);
        Assert.Equal(lower, factors.Lower, 1e-5);
        Assert.Equal(upper, factors.Upper, 1e-5);
    }

    [Theory]
    [InlineData(5, 0.160)]
    [InlineData(10, 0.167)]
    [InlineData(30, 0.174)]
    [InlineData(5000, 0.174)]
    public void The_Cramer_von_Mises_test_has_its_known_10_percent_points(int size, double point) =>
        Assert.Equal(0.1, CramerVonMisesTest.PValue(size, point), 0.007);

    [Fact]
    public void One_failure_in_a_timed_test_bounds_the_MTBF_only_from_below()
    {
        // S = 1, and βS is exponential.
        var result = Analyse(Times([100 / Math.E], 100));
        Close.To(1, result.Beta, 1e-9);
        Close.To(-Math.Log(0.95), result.BetaBounds.Lower, 1e-9);
        Close.To(-Math.Log(0.05), result.BetaBounds.Upper, 1e-9);
        Close.To(2 / Math.E, result.TrendPValue, 1e-9);
        Assert.Equal(double.PositiveInfinity, result.MtbfBounds.Upper);
        Assert.True(result is { UnbiasedBeta: null, CramerVonMises: null, Duane: null });

        // P(J = 1) = √z / I₁(2√z), with z = 1/f.
        double root = Math.Sqrt(result.Mtbf / result.MtbfBounds.Lower);
        Close.To(0.05, root / MathNet.Numerics.SpecialFunctions.BesselI1(2 * root), 1e-6);
    }

    [Fact]
    public void A_failure_that_stops_the_test_is_left_out_but_one_tied_with_it_is_not()
    {
        double sum = (2 * Math.Log(4)) + Math.Log(2);
        var result = Analyse(Times([2, 2, 4, 8, 8]));
        Close.To(5 / sum, result.Beta, 1e-9);
        Close.To(3 / sum, result.UnbiasedBeta, 1e-9);
    }

    [Fact]
    public void A_failure_at_time_0_is_placed_as_the_PowerLaw_model_places_it()
    {
        var data = Times([0, 2, 6, 16, 40], 64);
        var result = Analyse(data);
        Assert.Equal(1, result.Tested.FailuresAtZero);
        Close.To(5 / Math.Log(Math.Pow(64, 5) / (1 * 2 * 6 * 16 * 40)), result.Beta, 1e-9);
        Close.To(1 / new Fitter(data, FitOptions.Default, WorkMonitor.None).Fit(new PowerLaw()).Process.IntensityAt(64), result.Mtbf, 1e-6);
    }

    // The next three are from SciPy, by nested searches on the textbook likelihood.
    [Fact]
    public void Counts_have_profile_bounds_and_Pearsons_test()
    {
        var result = Analyse(FailureHistory.FromCounts("", [62, 100, 187, 210, 350, 500], [12, 6, 15, 3, 18, 16]));
        AssertProfile(result, 0.8136085, 0.4458543, 0.6494327, 1.0037555, 8.779231, 6.594289, 11.855791, 0.1064225);

        // The fourth interval expects 3.1, and joins the fifth.
        Close.To(0.682142, result.ChiSquare?.Statistic, 1e-5);
        Close.To(0.877396, result.ChiSquare?.PValue, 1e-5);
    }

    [Fact]
    public void Systems_of_different_ages_are_pooled_with_those_that_never_failed()
    {
        var result = Analyse(Times([3, 10, 28, 70], 100), Times([5, 41, 160], 250), Times([], 40));
        AssertProfile(result, 0.5426708, 0.1768292, 0.2811496, 0.9119270, 130.18398, 51.082692, 375.48949, 0.0478765);
        Close.To(6 / Math.Log(1e8 * Math.Pow(250, 3) / (3 * 10 * 28 * 70) / (5 * 41 * 160)), result.UnbiasedBeta, 1e-9);
    }

    [Fact]
    public void Times_and_counts_may_be_mixed()
    {
        var result = Analyse(FailureHistory.Create("", [12, 15, 38], [10, 20, 30, 40], [5, 1, 2, 0]));
        AssertProfile(result, 0.5380251, 1.5116252, 0.2524450, 0.9856463, 6.758724, 3.104748, 16.70767, 0.0912989);
        Assert.Null(result.ChiSquare);
    }

    [Fact]
    public void Systems_that_end_together_are_one_process_shared_out()
    {
        var (pooled, merged) = (Analyse(Times([3, 28], 100), Times([5, 10, 70], 100)), Analyse(Times([3, 5, 10, 28, 70], 100)));
        Close.To(merged.BetaBounds.Upper, pooled.BetaBounds.Upper, 1e-9);
        Close.To(merged.Lambda / 2, pooled.Lambda, 1e-9);
        Close.To(2 * merged.MtbfBounds.Lower, pooled.MtbfBounds.Lower, 1e-9);
        Close.To(2 * merged.Duane!.Mtbf, pooled.Duane?.Mtbf, 1e-9);
        Close.To(merged.CramerVonMises!.Value.Statistic, pooled.CramerVonMises?.Statistic, 1e-9);
    }

    [Fact]
    public void One_kind_of_effort_is_the_test_time_and_several_are_not()
    {
        // The third week is a holiday. After 4, 9 and 25 hours there have been √hours failures.
        var weeks = FailureHistory.FromCounts("", [1, 2, 3, 4], [2, 1, 0, 2]);
        double[] edges = [0, 1, 2, 3, 4], hours = [4, 5, 0, 16];
        var result = Analyse(weeks.WithEffort(["Hours"], edges, [hours]));
        Assert.Equal("Hours", result.Tested.Activity);
        Close.To(0.5, result.Beta, 1e-9);
        Close.To(10, result.Mtbf, 1e-9);

        result = Analyse(weeks.WithEffort(["Hours", "Runs"], edges, [hours, hours]));
        Assert.True(result.Tested.IgnoresEffort);
        Assert.Equal(Analyse(weeks).Beta, result.Beta);
    }

    [Fact]
    public void Duanes_line_through_an_exact_power_law_is_that_law()
    {
        // m(t) = √t, whose MTBF at t is 2√t.
        foreach (var data in (FailureHistory[])[Times([1, 4, 9, 16], 25), FailureHistory.FromCounts("", [4, 9, 25], [2, 1, 2])])
        {
            Close.To(0.5, Analyse(data).Duane?.Alpha, 1e-9);
            Close.To(10, Analyse(data).Duane?.Mtbf, 1e-9);
        }
    }

    [Theory]
    [InlineData(false, 1e-300)]
    [InlineData(true, 1e300)]
    public void A_million_failures_have_the_normal_bounds_in_any_unit(bool atFailure, double unit)
    {
        const int N = 1_000_000;
        double[] times = [.. Enumerable.Range(0, N).Select(i => unit * Math.Sqrt((i + 0.5) / N))];
        var result = Analyse(Times(times, atFailure ? null : unit));
        Close.To(2, result.Beta, 1e-5);
        Close.To(1.644854 / Math.Sqrt(N), (result.BetaBounds.Upper / result.Beta) - 1, 2e-3);
        Close.To(1.644854 * Math.Sqrt(2.0 / N), (result.MtbfBounds.Upper / result.Mtbf) - 1, 3e-3);
        Close.To(1.644854 * Math.Sqrt(2.0 / N), 1 - (result.MtbfBounds.Lower / result.Mtbf), 3e-3);
    }

    [Theory]
    [InlineData(1e-300)]
    [InlineData(1 - 1e-15)]
    public void Any_confidence_gives_bounds_in_order(double confidence)
    {
        FailureHistory[] all = [Times([3], 9), Times([3, 5], 9), Times([3, 9]), FailureHistory.FromCounts("", [1, 2], [1, 1])];
        foreach (var result in all.Select(data => new CrowAmsaa([data], confidence, WorkMonitor.None)))
        {
            Assert.InRange(result.BetaBounds.Lower, 0, result.BetaBounds.Upper * (1 + 1e-9));
            Assert.InRange(result.MtbfBounds.Lower, 0, result.MtbfBounds.Upper * (1 + 1e-9));
        }
    }

    // Of 1,000 tests that follow the law, 900 should pass each check, give or take 9.5. Timed MTBF bounds are conservative.
    [Theory]
    [InlineData("at a failure", 930)]
    [InlineData("timed", 960)]
    [InlineData("counts", 930)]
    public void Bounds_and_tests_hold_at_their_stated_rate(string design, int mostMtbfsCovered)
    {
        const double Beta = 0.6, Mean = 40;
        var random = RandomStream.For(7, 0);
        int betas = 0, mtbfs = 0, adequate = 0;
        for (int run = 0; run < 1000; run++)
        {
            double total = 0;
            double[] all = [.. Enumerable.Range(0, 100).Select(_ => Math.Pow((total -= Math.Log(1 - random.NextDouble())) / Mean, 1 / Beta))];
            double[] ends = [0.05, 0.2, 0.45, 0.7, 1];
            var data = design switch
            {
                "timed" => Times([.. all.Where(time => time < 1)], 1),
                "counts" => FailureHistory.FromCounts("", ends, [.. ends.Select((end, i) => all.Count(time => time <= end && (i == 0 || time > ends[i - 1])))]),
                _ => Times(all[..6]),
            };
            var result = Analyse(data);
            double mtbf = Math.Pow(data.EndTime, 1 - Beta) / (Mean * Beta);
            betas += result.BetaBounds is ( < Beta, > Beta) ? 1 : 0;
            mtbfs += result.MtbfBounds.Lower < mtbf && mtbf < result.MtbfBounds.Upper ? 1 : 0;
            adequate += (result.CramerVonMises ?? result.ChiSquare)?.PValue <= 0.1 ? 0 : 1;
        }

        Assert.InRange(betas, 870, 930);
        Assert.InRange(mtbfs, 870, mostMtbfsCovered);
        Assert.InRange(adequate, 870, 930);
    }

    [Fact]
    public void A_rate_that_jumps_is_rejected()
    {
        double[] times = [.. Enumerable.Range(1, 20).Select(i => 1.0 * i), .. Enumerable.Range(1, 20).Select(i => 900.0 + i)];
        Assert.True(Analyse(Times(times, 930)).CramerVonMises?.PValue < 0.001);
        Assert.True(Analyse(FailureHistory.FromCounts("", [1, 2, 3, 4, 5], [20, 2, 40, 3, 20])).ChiSquare?.PValue < 0.001);
    }

    [Fact]
    public void Data_without_an_estimate_is_refused_with_the_cause()
    {
        static void Refused(string id, string cause, params FailureHistory[] systems)
        {
            var refusal = Assert.Throws<SrgmException>(() => Analyse(systems));
            Assert.Equal(id, refusal.Id);
            Assert.Contains(cause, refusal.Message);
        }

        Refused("TooFewFailures", "no failure after time 0", Times([], 5));
        Refused("TooFewFailures", "no failure after time 0", Times([0, 0], 5));
        Refused("NoTimeObserved", "ends at time 0", Times([1, 2], 5), Times([0]));
        Refused("NoOptimum", "very end", Times([5]));
        Refused("NoOptimum", "last interval", FailureHistory.FromCounts("", [1, 2], [0, 4]));
        Refused("NoOptimum", "first interval", FailureHistory.FromCounts("", [1, 2], [4, 0]));
        Refused("MixedTimeUnits", "in Hours", Times([1], 2) with { Clock = new(TimeUnit.Hours, null) }, Times([1], 2) with { Clock = new(TimeUnit.Days, null) });
    }

    private static FailureHistory Times(double[] times, double? end = null) => FailureHistory.FromTimes("system", times, end);

    private static CrowAmsaa Analyse(params FailureHistory[] systems) => new(systems, 0.9, WorkMonitor.None);

    private static void AssertProfile(CrowAmsaa result, params double[] expected)
    {
        double[] actual =
        [
            result.Beta, result.Lambda, result.BetaBounds.Lower, result.BetaBounds.Upper,
            result.Mtbf, result.MtbfBounds.Lower, result.MtbfBounds.Upper, result.TrendPValue,
        ];
        Assert.False(result.BoundsAreExact);
        Assert.All(expected, (value, i) => Close.To(value, actual[i], 2e-6));
    }
}
