using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

/// <summary>The value of each <see cref="Sign"/> at the end of a dated history. Each moves smoothly from day to day.</summary>
/// <param name="LogRate">ln of the last month's failures per day.</param>
/// <param name="IsRelease">The data is one version of a tracker, and the signs of the others are known.</param>
internal sealed record TrackerSigns(double LogRate, double[] Values, bool IsRelease)
{
    // "The last month's rate" weighs a failure by exp(-age / Month).
    private const double Week = 7,
        Month = 28,
        Quarter = 112;

    public static readonly int Count = Enum.GetValues(typeof(Sign)).Length;

    /// <param name="history">It must have dates and a failure.</param>
    public static TrackerSigns Of(FilteredHistory history)
    {
        var (data, days, day) = (history.Data, history.Days, history.Calendar!.DayLength);
        double present = history.Rhythm.WorkingTime(data.EndTime),
            total = data.FailureCount,
            length = history.Bins.Length / day;
        double[] ages = Array.ConvertAll(days, one => (present - history.Rhythm.WorkingTime(one.Time)) / day);
        double age = ages[0] + 0.5;
        double Sum(Func<double, double> ofAge) => days.Select((one, i) => one.Count * ofAge(ages[i])).Sum();
        double LogRate(double memory) =>
            Math.Log((Sum(old => Math.Exp(-old / memory)) + Hypothesis.PriorFailures) / (memory * (1 - Math.Exp(-age / memory))));
        double MeanLog(Func<FilteredHypothesis, double> value) => history.Local.Sum(one => one.Weight * Math.Log(value(one.Filtered)));

        double month = LogRate(Month),
            meanAge = Sum(old => old) / total,
            deviation = Math.Sqrt(Sum(old => (old - meanAge) * (old - meanAge)) / total),
            active = Month + ages.Skip(1).Select((old, i) => Math.Min(Month, ages[i] - old)).Sum();

        // The addends keep a logarithm tame on a short history, and the divisors bring a typical one near 0.
        double[] values = new double[Count];
        values[(int)Sign.Constant] = 1;
        values[(int)Sign.Week] = LogRate(Week) - month;
        values[(int)Sign.Month] = month - LogRate(Quarter);
        values[(int)Sign.Rate] = Math.Log(LevellingOff(Math.Exp(month), 5) * Week);
        values[(int)Sign.Size] = Math.Log(LevellingOff(total, 1000) / 50);
        values[(int)Sign.Active] = Math.Log(active / 365);
        values[(int)Sign.Spread] = Math.Log((deviation + Week) / 150);
        values[(int)Sign.Age] = Math.Log((age + Week) / 500);
        values[(int)Sign.Filtered] = MeanLog(one => one.Intensity(1) / length) - month;
        values[(int)Sign.Drift] = MeanLog(one => one.Hypothesis.Drift / 2);
        values[(int)Sign.Bursts] = MeanLog(one => one.Hypothesis.BurstVariance(1 / length) / 5);
        if (data.Versions is { } versions)
        {
            ReadVersions(values, versions, Math.Min(versions.KnownUntil, versions.Start + data.EndTime), day);
        }

        return new(month, values, data.Versions is not null);
    }

    private static double LevellingOff(double value, double ceiling) => value / (1 + (value / ceiling));

    private static void ReadVersions(double[] values, VersionContext versions, double present, double day)
    {
        var own = versions.All[versions.Own];
        var name = VersionName.Of(own.Name);
        double Recent(VersionReports version, double memory) =>
            version.Times.TakeWhile(time => time <= present).Sum(time => Math.Exp((time - present) / (memory * day)));

        // Versions with words for names, such as code names, are in the order of their first reports.
        int Order(VersionReports other) =>
            VersionName.Of(other.Name) is var theirs && name.Numbers.Length + theirs.Numbers.Length > 0
                ? theirs.Compare(name)
                : other.Times[0].CompareTo(own.Times.FirstOrDefault());

        double newer = 0,
            older = 0,
            month = 0,
            quarter = 0;
        foreach (var version in versions.All.Where(version => version.Times.Length > 0))
        {
            double recent = Recent(version, Month);
            int order = Order(version);
            newer += order > 0 ? recent : 0;
            older += order < 0 ? recent : 0;
            month += recent;
            quarter += Recent(version, Quarter);
        }

        values[(int)Sign.Newer] = newer / (newer + Recent(own, Month) + 1);
        values[(int)Sign.Older] = Math.Log(1 + LevellingOff(older, 100));
        values[(int)Sign.Project] = Math.Log((1 + (month * Quarter / Month)) / (1 + quarter));
        values[(int)Sign.Preview] = name.IsPreview ? 1 : 0;
        values[(int)Sign.Patch] = name.IsPatch ? 1 : 0;
    }
}
