using System.Globalization;
using static Srgm.Core.Forecasting.Predictor;

namespace Srgm.Training;

/// <summary>One weight of the regression's table.</summary>
internal readonly record struct Cell(int Row, Predictor Predictor);

/// <summary>Which predictors each row of the table may weigh. Every row has a constant, and its other cells stay empty.</summary>
internal static class RegressionLayout
{
    private static readonly Predictor[] Lasting = [WeekTrend, MonthTrend, Rate, ActiveTime, FilteredRate],
        AnyRelease = [.. Lasting, Size, DateSpread, MeanAge, Preview, Patch],
        Fading = [.. AnyRelease, Drift],
        Release = [.. AnyRelease, NewerShare, NewerPatchShare, OlderReports, ProjectTrend],
        Scatter = [Rate, ActiveTime, Drift];

    private static readonly Dictionary<string, Predictor[]> Predictors = new()
    {
        ["Lasting Level"] = [.. Lasting, Evenness],
        ["Lasting Slope"] = Lasting,
        ["Lasting LowScatter"] = Scatter,
        ["Lasting HighScatter"] = [.. Scatter, MonthTrend],
        ["Lasting HighWidening"] = [ActiveTime],
        ["Lasting Bursts"] = [Rate, Burstiness],
        ["Fading Level"] = [.. Fading, Evenness],
        ["Fading Slope"] = Fading,
        ["Fading LowScatter"] = Scatter,
        ["Fading HighScatter"] = [.. Scatter, MonthTrend],
        ["Fading HighWidening"] = [ActiveTime],
        ["Fading Bursts"] = [Rate, Burstiness],
        ["Release Level"] = Release,
        ["Release Slope"] = Release,
        ["Release LowScatter"] = [.. Scatter, NewerShare],
        ["Release HighScatter"] = [.. Scatter, NewerShare],
        ["Release Bursts"] = [Rate, Burstiness],
        [CourseRegression.ShareRow] = [Size, ActiveTime, DateSpread, Age, MixedVersions],
    };

    /// <summary>A table to start from. Its only opinion is that long-lived series last and others fade.</summary>
    public static CourseRegression Start()
    {
        var rows = CourseRegression.RowNames.ToDictionary(name => name, _ => new double[PredictorValues.Count]);
        rows[CourseRegression.ShareRow][(int)ActiveTime] = 2;
        foreach (string name in rows.Keys.Where(name => name == "Fading Slope" || name.EndsWith("Scatter", StringComparison.Ordinal)))
        {
            rows[name][(int)Constant] = -0.5;
        }

        return new([.. CourseRegression.RowNames.Select(name => rows[name])]);
    }

    /// <summary>The cells that serve a release with its other versions, or those that serve any other series.</summary>
    public static Cell[] Cells(bool withOtherVersions) =>
    [
        .. from row in CourseRegression.RowNames.Index()
           where row.Item.StartsWith(CourseRegression.Release, StringComparison.Ordinal) == withOtherVersions
           from predictor in Predictors.GetValueOrDefault(row.Item, []).Prepend(Constant)
           select new Cell(row.Index, predictor),
    ];

    public static IEnumerable<string> ToCsv(CourseRegression regression)
    {
        static string Text(double weight) => weight.ToString("0.000;-0.000;''", CultureInfo.InvariantCulture);

        return CourseRegression.RowNames
            .Zip(regression.Rows, (name, row) => string.Join(',', row.Select(Text).Prepend(name)))
            .Prepend(string.Join(',', Enum.GetNames<Predictor>().Prepend("Term")));
    }
}
