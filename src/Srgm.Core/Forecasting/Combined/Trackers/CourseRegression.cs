using System.Globalization;

namespace Srgm.Core.Forecasting;

/// <summary>
/// What real trackers have taught: each term of a course is a weighted sum of the predictors. A release that came with its other
/// versions has weights of its own. Any other series lies between one that lasts and one that fades, by a logistic share.
/// </summary>
/// <param name="Rows">The weight of each predictor, in the order of <see cref="RowNames"/>.</param>
internal sealed record CourseRegression(double[][] Rows)
{
    public const string Lasting = nameof(Lasting),
        Fading = nameof(Fading),
        Release = nameof(Release),
        ShareRow = "Lasting share";

    private static readonly string[] TermNames = Enum.GetNames(typeof(CourseTerm));

    public static IReadOnlyList<string> RowNames { get; } =
        [.. new[] { Lasting, Fading, Release }.SelectMany(kind => TermNames.Select(term => $"{kind} {term}")), ShareRow];

    /// <summary>The table that ships, which tests/Srgm.Training learns.</summary>
    public static CourseRegression Learnt => field ??= Read();

    public TrackerCourse CourseOf(PredictorValues predictors)
    {
        int count = TermNames.Length;
        double Sum(int row) => predictors.Weighted(Rows[row]);
        double lasting = 1 / (1 + Math.Exp(-Sum(Rows.Length - 1)));
        double[] terms = new double[count];
        for (int term = 0; term < count; term++)
        {
            terms[term] = predictors.HasOtherVersions
                ? Sum((2 * count) + term)
                : (lasting * Sum(term)) + ((1 - lasting) * Sum(count + term));
        }

        return new(predictors.LogRate, terms);
    }

    private static CourseRegression Read()
    {
        static double Weight(string cell) => cell.Length == 0 ? 0 : double.Parse(cell, CultureInfo.InvariantCulture);

        using var table = new StreamReader(typeof(CourseRegression).Assembly.GetManifestResourceStream("CourseRegression.csv")!);
        var lines = table.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Skip(1);
        return new([.. lines.Select(line => line.Split(',').Skip(1).Select(Weight).ToArray())]);
    }
}
