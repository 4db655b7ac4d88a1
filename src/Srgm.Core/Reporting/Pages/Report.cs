namespace Srgm.Core.Reporting;

/// <summary>What a page holds, in any format.</summary>
internal sealed record Report(string Title, double Confidence, IReadOnlyList<Section> Sections)
{
    public const string Assumption =
        "Forecasts assume that testing or use goes on much as it has. "
        + "New code, new tests or more users can bring failures that no history foresees.";

    public static string Maker => "Srgm " + typeof(Report).Assembly.GetName().Version!.ToString(3);

    public string[] Headings => ["Data set", .. Sections[0].Answers.Select(finding => finding.Question)];

    /// <summary>What a table of answers needs under it.</summary>
    public string Terms =>
        (
            Sections.Select(section => section.Verdict?.Target).OfType<string>().Distinct().ToList() is { Count: > 0 } targets
                ? VerdictFinding.Terms(targets, Confidence) + " "
                : ""
        ) + $"Ranges are {Readable.Percent(Confidence)} intervals.";

    /// <summary>One sentence on all the data sets: how many are ready or, without a target, improving.</summary>
    public string Overview
    {
        get
        {
            bool hasTarget = Sections[0].Verdict is not null;
            int Count(Tone tone) => Sections.Count(section => section.Answers.First().Tone == tone);
            int good = Count(Tone.Good),
                unknown = Count(Tone.Unknown);
            string state = hasTarget
                ? $"{(good == 1 ? "meets" : "meet")} the release target"
                : $"{(good == 1 ? "is" : "are")} improving";
            return $"{good} of {Sections.Count} data sets {state}."
                + (unknown == 0 ? "" : $" For {unknown}, there is no answer.");
        }
    }
}
