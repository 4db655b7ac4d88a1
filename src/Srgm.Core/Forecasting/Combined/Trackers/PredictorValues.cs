using Srgm.Core.Data;
using static Srgm.Core.Forecasting.Predictor;

namespace Srgm.Core.Forecasting;

/// <summary>The value of each <see cref="Predictor"/> at the end of a dated history. Each moves smoothly from day to day.</summary>
/// <remarks>The addends keep a logarithm tame on a short history, and the divisors bring a typical one near 0.</remarks>
internal sealed class PredictorValues
{
    public static readonly int Count = Enum.GetValues(typeof(Predictor)).Length;

    // "The last month's rate" weighs a failure by exp(-age / Month).
    private const double Week = 7,
        Month = 28,
        Quarter = 112;

    private readonly double[] values = new double[Count];

    /// <param name="history">It must have dates and a failure.</param>
    public PredictorValues(FilteredHistory history)
    {
        var data = history.Data;
        this[Constant] = 1;
        ReadDays(history);
        ReadHypotheses(history);
        if (data.Versions is { } versions)
        {
            HasOtherVersions = true;
            ReadOtherVersions(versions, Math.Min(versions.KnownUntil, versions.Start + data.EndTime), history.Calendar!.DayLength);
        }
        else if (data.SharedVersions is { } shared)
        {
            ReadSharedVersions(shared);
        }
    }

    /// <summary>ln of the last month's failures per day.</summary>
    public double LogRate { get; private set; }

    /// <summary>The data is one version of a file that was split by version.</summary>
    public bool HasOtherVersions { get; }

    public double this[Predictor predictor]
    {
        get => values[(int)predictor];
        private set => values[(int)predictor] = value;
    }

    /// <param name="weights">One for each predictor, in their order.</param>
    public double Weighted(double[] weights)
    {
        double sum = 0;
        for (int i = 0; i < values.Length; i++)
        {
            sum += weights[i] * values[i];
        }

        return sum;
    }

    private static double LevellingOff(double value, double ceiling) => value / (1 + (value / ceiling));

    private void ReadDays(FilteredHistory history)
    {
        var (days, rhythm) = (history.Days, history.Rhythm);
        double present = rhythm.WorkingTime(history.Data.EndTime),
            total = history.Data.FailureCount;
        double[] ages = Array.ConvertAll(days, day => (present - rhythm.WorkingTime(day.Time)) / history.Calendar!.DayLength);
        double age = ages[0] + 0.5;
        double OverDays(Func<int, double> term)
        {
            double sum = 0;
            for (int i = 0; i < days.Length; i++)
            {
                sum += term(i);
            }

            return sum;
        }

        double Sum(Func<double, double> ofAge) => OverDays(i => days[i].Count * ofAge(ages[i]));
        double Recent(double memory) => Sum(old => Math.Exp(-old / memory));
        double LogRateOf(double memory) =>
            Math.Log((Recent(memory) + Hypothesis.PriorFailures) / (memory * (1 - Math.Exp(-age / memory))));

        double meanAge = Sum(old => old) / total,
            deviation = Math.Sqrt(Sum(old => (old - meanAge) * (old - meanAge)) / total),
            active = OverDays(i => i == 0 ? Month : Math.Min(Month, ages[i - 1] - ages[i])),
            roots = OverDays(i => Math.Min(days[i].Count, Math.Sqrt(days[i].Count)) * Math.Exp(-ages[i] / (2 * Month)));

        LogRate = LogRateOf(Month);
        this[WeekTrend] = LogRateOf(Week) - LogRate;
        this[MonthTrend] = LogRate - LogRateOf(Quarter);
        this[Rate] = Math.Log(LevellingOff(Math.Exp(LogRate), 5) * Week);
        this[Evenness] = Math.Log((roots + 1) / (Recent(2 * Month) + 1) / 0.8);
        this[Size] = Math.Log(LevellingOff(total, 1000) / 50);
        this[ActiveTime] = Math.Log(active / 365);
        this[DateSpread] = Math.Log((deviation + Week) / 150);
        this[Age] = Math.Log((age + Week) / 500);
        this[MeanAge] = Math.Log((meanAge + Week) / 150);
    }

    private void ReadHypotheses(FilteredHistory history)
    {
        double days = history.Bins.Length / history.Calendar!.DayLength;
        double MeanLog(Func<FilteredHypothesis, double> value) => history.Local.Sum(one => one.Weight * Math.Log(value(one.Filtered)));

        this[FilteredRate] = MeanLog(one => one.Intensity(1) / days) - LogRate;
        this[Drift] = MeanLog(one => one.Hypothesis.Drift / 2);
        this[Burstiness] = MeanLog(one => one.Hypothesis.BurstVariance(1 / days) / 5);
    }

    // A word that every report lists may be a code name or "unspecified", and tells nothing.
    private void ReadSharedVersions(SharedVersion[] shared)
    {
        if (Array.Find(shared, version => version.IsRelease) is { } release)
        {
            this[MixedVersions] = -1;
            ReadName(VersionName.Of(release.Name));
        }
        else if (Array.TrueForAll(shared, version => !double.IsPositiveInfinity(version.Until)))
        {
            this[MixedVersions] = 1;
        }
    }

    private void ReadName(VersionName name) => (this[Preview], this[Patch]) = (name.IsPreview ? 1 : 0, name.IsPatch ? 1 : 0);

    private void ReadOtherVersions(VersionContext versions, double present, double day)
    {
        var own = versions.All[versions.Own];
        var name = VersionName.Of(own.Name);
        double Recent(VersionReports version, double memory) =>
            version.Times.TakeWhile(time => time <= present).Sum(time => Math.Exp((time - present) / (memory * day)));

        double newer = 0,
            newerPatches = 0,
            older = 0,
            month = 0,
            quarter = 0;
        foreach (var version in versions.All.Where(version => version.Times.Length > 0))
        {
            // Versions with words for names, such as code names, are in the order of their first reports.
            var theirs = VersionName.Of(version.Name);
            int order = name.Numbers.Length + theirs.Numbers.Length > 0
                ? theirs.Compare(name)
                : version.Times[0].CompareTo(own.Times.FirstOrDefault());
            double recent = Recent(version, Month);
            newer += order > 0 ? recent : 0;
            newerPatches += order > 0 && theirs.SharesLineWith(name) ? recent : 0;
            older += order < 0 ? recent : 0;
            month += recent;
            quarter += Recent(version, Quarter);
        }

        double rest = Recent(own, Month) + 1;
        ReadName(name);
        this[NewerShare] = newer / (newer + rest);
        this[NewerPatchShare] = newerPatches / (newerPatches + rest);
        this[OlderReports] = Math.Log(1 + LevellingOff(older, 100));
        this[ProjectTrend] = Math.Log((1 + (month * Quarter / Month)) / (1 + quarter));
    }
}
