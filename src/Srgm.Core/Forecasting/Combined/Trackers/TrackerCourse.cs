namespace Srgm.Core.Forecasting;

/// <summary>The terms of a <see cref="TrackerCourse"/>. Their names head the rows of CourseRegression.csv.</summary>
internal enum CourseTerm
{
    Level,
    Slope,
    Bend,
    LowScatter,
    LowWidening,
    HighScatter,
    HighWidening,
    Bursts,
}

/// <summary>
/// How a tracker's rate goes on. With u the logarithm of the days ahead, the median of ln rate is that of the last month
/// + Level + Slope·u + Bend·u², and stays as it is after a year. A path with the normal score z lies z·exp(Scatter + Widening·u)
/// from it, by the low terms or the high ones.
/// </summary>
/// <param name="LogRate">ln of the last month's failures per day.</param>
internal sealed record TrackerCourse(double LogRate, double[] Terms)
{
    /// <summary>The days ahead at which a path is drawn.</summary>
    public static readonly double[] Days = [0, 3, 7, 15, 30, 55, 100, 190, 365, 730, 1460];

    private static readonly double[] LogDays = Array.ConvertAll(Days, LogOf);
    private static readonly double LogYear = LogOf(365);

    /// <summary>In days.</summary>
    public Bursts Bursts => new(Math.Exp(this[CourseTerm.Bursts]), Duration: 1);

    private double this[CourseTerm term] => Terms[(int)term];

    /// <summary>ln of the failures per day at each of <see cref="Days"/>, on the path with this normal score.</summary>
    public double[] LogRates(double score)
    {
        var (scatter, widening) =
            score > 0 ? (CourseTerm.HighScatter, CourseTerm.HighWidening) : (CourseTerm.LowScatter, CourseTerm.LowWidening);
        double Deviation(double u) => Math.Exp(this[scatter] + (this[widening] * u));
        return Array.ConvertAll(LogDays, u => Median(Math.Min(u, LogYear)) + (score * Deviation(u)));
    }

    // 0 at fifteen days, and from -0.7 to 1.5 over the first year.
    private static double LogOf(double days) => Math.Log((days + 5) / 20) / 2;

    private double Median(double u) =>
        LogRate + this[CourseTerm.Level] + (this[CourseTerm.Slope] * u) + (this[CourseTerm.Bend] * u * u);
}
