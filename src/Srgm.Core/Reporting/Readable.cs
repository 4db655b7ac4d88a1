using System.Globalization;
using Srgm.Core.Data;

namespace Srgm.Core.Reporting;

/// <summary>Numbers, times and dates rounded for a reader, the same in every culture.</summary>
internal static class Readable
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>At least this many significant digits, and every digit before the point: 0.0123, 12.3, 12,345.</summary>
    public static string Number(double value, int digits = 3)
    {
        double size = Math.Abs(value);
        return double.IsInfinity(value) ? (value < 0 ? "−∞" : "∞")
            : size == 0 ? "0"
            : size is < 1e-4 or >= 1e10 ? Signed(value, "0." + new string('#', digits - 1) + "e0")
            : Signed(value, "#,0." + new string('#', Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)))));
    }

    public static string Fixed(double value, int decimals) =>
        Math.Abs(value) < 1e10 ? Signed(Math.Round(value, decimals) + 0.0, "#,0." + new string('0', decimals)) : Number(value);

    /// <summary>"1 failure", "2.5 failures", "1,200 failures".</summary>
    public static string Count(double value, string noun, int digits = 3) =>
        Number(value, digits) is var number && number == "1" ? $"1 {noun}" : $"{number} {noun}s";

    /// <summary>"2 to 9", or "2 or more" where there is no upper end.</summary>
    public static string Range(double lower, double upper) =>
        double.IsInfinity(upper) ? $"{Number(lower)} or more"
        : lower == upper ? Number(lower)
        : $"{Number(lower)} to {Number(upper)}";

    /// <summary>A level that the user chose, in full.</summary>
    public static string Percent(double share) => Number(100 * share, 10) + "%";

    public static string Interval(double confidence) => $"{Percent(confidence)} interval";

    /// <summary>An estimated chance. It never reads as certain, nor as equal to a level that it misses.</summary>
    public static string Chance(double chance, double? level = null)
    {
        // A level beyond 99.9% needs the chance to be told apart that finely.
        double edge = Math.Min(0.001, level is { } bar ? Math.Min(bar, 1 - bar) : 1);
        if (chance < edge || chance > 1 - edge)
        {
            return chance < edge ? $"under {Percent(edge)}" : $"over {Percent(1 - edge)}";
        }

        int decimals = chance is < 0.01 or > 0.99 ? 1 : 0;
        while (decimals < 6 && (Math.Round(100 * chance, decimals) >= (100 * level) - 1e-9) != (chance >= level))
        {
            decimals++;
        }

        return Fixed(100 * chance, decimals) + "%";
    }

    /// <summary>
    /// The word for an outcome that is more likely than not. Near an even chance, "probably" would promise too much.
    /// </summary>
    public static string Hedge(double chance) => chance >= 0.75 ? "Probably" : "Perhaps";

    /// <summary>"640 Hours and 1,200 Runs".</summary>
    public static string Effort(EffortLog effort, double from, double to) =>
        Wording.List(effort.Between(from, to).Zip(effort.Names, (amount, name) => $"{Number(amount)} {name}"));

    /// <summary>A sentence, after a space, on the effort that a forecast assumes; empty for data without effort.</summary>
    public static string EffortAhead(FailureHistory data, double horizon)
    {
        double until = data.EndTime + horizon;
        return data.Effort is null
            ? ""
            : $" It assumes an effort of {Effort(data.EffortAhead(), data.EndTime, until)}, "
                + data.SourceOfEffort(data.EndTime, until) switch
                {
                    EffortSource.RecentPace => "at the recent pace.",
                    EffortSource.PlanThenRecentPace => "as planned and then at the recent pace.",
                    EffortSource.Given => "as given.",
                    _ => "as planned.",
                };
    }

    public static string PValue(double p) => p < 0.001 ? "p\u00A0<\u00A00.001" : $"p\u00A0=\u00A0{Fixed(p, 3)}";

    /// <summary>The unit in the singular: "day", or "time unit" where it is not known.</summary>
    public static string Unit(Clock clock) => clock.Unit?.ToString().ToLowerInvariant().TrimEnd('s') ?? "time unit";

    /// <summary>"Time (hours)", or the label alone where the unit is not known.</summary>
    public static string WithUnit(string label, Clock clock) => clock.Unit is null ? label : $"{label} ({Unit(clock)}s)";

    public static string Duration(double length, Clock clock) => Count(length, Unit(clock), 4);

    /// <summary>"3 Mar 2025", with the time of day within the first days of short data; null for data without dates.</summary>
    public static string? Date(double time, FailureHistory data) =>
        data
            .Clock.DateAt(time)
            ?.ToString(
                Math.Max(time, data.EndTime) * data.Clock.Unit!.Value.Ticks() < 7 * TimeSpan.TicksPerDay
                    ? "d MMM yyyy HH:mm"
                    : "d MMM yyyy",
                Invariant
            );

    /// <summary>The round length of time nearest to a rough one, such as 7, 14 or 30 days.</summary>
    public static double RoundDuration(double length, Clock clock)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(length)));
        double[] choices =
            clock.Unit == TimeUnit.Days && length is >= 4 and <= 400
                ? [7, 14, 30, 60, 90, 180, 365]
                : [decade, 2 * decade, 3 * decade, 5 * decade, 10 * decade];
        return choices.OrderBy(choice => Math.Abs(Math.Log(choice / length))).First();
    }

    /// <summary>A refusal or warning without the data's name that it starts with, which a heading already gives.</summary>
    public static string Sentence(string message, FailureHistory data)
    {
        string text = message.StartsWith(data.Name + ": ", StringComparison.Ordinal)
            ? message.Substring(data.Name.Length + 2)
            : message;
        return Capital(text);
    }

    public static string Capital(string text) => char.ToUpperInvariant(text[0]) + text.Substring(1);

    private static string Signed(double value, string format) =>
        (value < 0 ? "−" : "") + Math.Abs(value).ToString(format, Invariant);
}
