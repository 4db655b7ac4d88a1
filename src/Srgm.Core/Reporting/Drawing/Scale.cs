using Srgm.Core.Data;

namespace Srgm.Core.Reporting;

/// <summary>The range and labelling of an axis.</summary>
/// <param name="Whole">Counts, which have no ticks between whole numbers.</param>
/// <param name="Calendar">Labels the ticks with dates.</param>
/// <param name="Step">The distance between ticks; null to fit them to the room.</param>
internal sealed record Scale(
    string Title,
    double Minimum,
    double Maximum,
    bool Whole = false,
    bool Percent = false,
    Clock? Calendar = null,
    double? Step = null
)
{
    private const int MostSteps = 9;

    private static readonly double[] RoundSteps = [1, 2, 5];

    /// <summary>Whether it is the data's own clock, on which 0 is the start of observation.</summary>
    public bool IsTime { get; init; }

    public static Scale Time(FailureHistory data, double until) =>
        data.Clock.DateAt(until) - data.Clock.Start >= TimeSpan.FromSeconds(10)
            ? new("Date", 0, until, Calendar: data.Clock) { IsTime = true }
            : new(Readable.WithUnit("Time", data.Clock), 0, until > 0 ? until : 1) { IsTime = true };

    public static Scale Share(string title) => new(title, 0, 1, Percent: true);

    /// <summary>From 0 to the first tick that holds the highest finite value.</summary>
    public static Scale UpTo(string title, IEnumerable<double> values, bool whole = false) =>
        Around(title, 0, values.Where(value => value < 1e300).DefaultIfEmpty().Max() is > 0 and var top ? top : 1, whole);

    /// <summary>A range widened to round ticks, so that every value lies between two labelled lines.</summary>
    public static Scale Around(string title, double low, double high, bool whole = false)
    {
        // A fitted total that passes a tick by rounding alone must not add a step.
        const double Rounding = 1e-4;
        double least = Math.Max(whole ? 1 : 0, (high - low) / MostSteps * (1 - Rounding));
        double decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double step = decade * RoundSteps.Where(multiple => least <= multiple * decade).DefaultIfEmpty(10).First();
        return new(title, step * Math.Floor(low / step), step * Math.Ceiling((high / step) - Rounding), whole, Step: step);
    }
}
