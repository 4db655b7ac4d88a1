using System.Globalization;

namespace Srgm.Training;

/// <summary>A series cut at a day, and the reports that followed within each of a few horizons.</summary>
/// <param name="Weight">How much it counts in learning.</param>
internal sealed record Example(Series Series, int Cut, (int Days, int Observed)[] Outcomes, double Weight)
{
    // Streams are the fewer cases, and to take one for a release that dies out is the unsafe mistake.
    private const double StreamWeight = 1.5;

    /// <summary>The cases of tracker-backtest.csv.</summary>
    public static Example[] Backtest(string reference, Trackers trackers) =>
    [
        .. from row in Csv.Read($"{reference}/reference/tracker-backtest.csv")
           group (Number(row["HorizonDays"]), Number(row["Observed"])) by (Series: row["Series"], Date: row["Cut"]) into outcomes
           let series = trackers.Named[outcomes.Key.Series]
           let cut = series.Data.Clock.TimeAt(DateTime.Parse(outcomes.Key.Date, CultureInfo.InvariantCulture))
           select new Example(series, (int)cut, [.. outcomes], series.IsRelease ? 1 : StreamWeight),
    ];

    /// <summary>Further cuts, spread over every series, so that the table also knows small ones and any day of a release.</summary>
    public static Example[] Spread(Trackers trackers)
    {
        const int ReleaseLife = 420;
        var random = new Random(1);
        IEnumerable<Example> Cuts(Series series, int first, int last, int count, double weight)
        {
            int span = Math.Min(last, series.End - 7) - first;
            double phase = random.NextDouble(),
                longest = series.IsRelease ? 500 : 1300;
            for (int i = 0; i < count && span > 0; i++)
            {
                // A release is asked about mostly while it is young.
                int cut = first + 1 + (int)(span * Math.Pow((i + phase) / count, series.IsRelease ? 1.7 : 1));
                int[] horizons = [7, 30, 90, (int)(120 * Math.Pow(longest / 120, random.NextDouble()))];
                var outcomes = horizons.Where(days => cut + days <= series.End).Select(days => (days, series.Between(cut, cut + days)));
                yield return new(series, cut, [.. outcomes], weight);
            }
        }

        return
        [
            .. trackers.Streams.SelectMany(one => Cuts(one, one.DayOf(20), one.End, count: 30, 1.9 * StreamWeight)),
            .. trackers.Parts.Where(one => one.Data.FailureCount >= 30).SelectMany(one => Cuts(one, one.DayOf(5), one.End, count: 1, 0.1)),
            .. trackers.Releases.SelectMany(one => Cuts(one, one.DayOf(20), one.DayOf(20) + ReleaseLife, count: 8, 0.75)),
            .. trackers.Releases.SelectMany(one => Cuts(one, one.DayOf(5), Math.Min(one.DayOf(5) + ReleaseLife, one.DayOf(20)), count: 1, 0.1)),
        ];
    }

    /// <summary>What the combined forecast makes of each horizon with a table.</summary>
    public BacktestCase[] Cases(CourseRegression regression, View view)
    {
        var forecast = new CombinedForecast(Series.Before(Cut, view), regression: regression);
        return
        [
            .. Outcomes.Select(one =>
                new BacktestCase(Cut, one.Days, forecast.Data.FailureCount, one.Observed, forecast.Failures(one.Days, 0.9), 0.9)),
        ];
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
