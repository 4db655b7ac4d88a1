namespace Srgm.Core.Reporting;

/// <summary>Analyses every data set, and puts the worst first.</summary>
/// <param name="requestFor">It may refuse a data set, which is then listed as not assessed.</param>
internal sealed class ReportBuilder(
    Func<DataWithFits, ReportRequest> requestFor,
    bool hasTarget,
    Action<SrgmException, DataWithFits> onRefusal,
    WorkMonitor monitor
)
{
    /// <summary>The evidence costs dozens of fits and 60 kB for each data set, and nobody reads fifty times that.</summary>
    public const int MostInFull = 12;

    /// <param name="withCharts">False leaves out the charts and the models, which a summary does not show.</param>
    /// <returns>Null if every data set was refused.</returns>
    public Report? Build(string title, IReadOnlyList<DataWithFits> subjects, bool withCharts)
    {
        double? horizon = DefaultHorizon.SharedBy([.. subjects.Select(subject => subject.Data)]);
        ReportRequest? request = null;
        List<(SectionBuilder? Builder, Section Answers)> parts = [];
        foreach (var subject in subjects)
        {
            monitor.Check((double)parts.Count / subjects.Count);
            try
            {
                request = requestFor(subject);
                var builder = new SectionBuilder(subject, request, horizon, monitor);
                parts.Add((builder, builder.Answers()));
            }
            catch (SrgmException refusal)
            {
                onRefusal(refusal, subject);
                parts.Add((null, SectionBuilder.Refused(subject.Data, hasTarget, refusal)));
            }
        }

        if (parts.TrueForAll(part => part.Builder is null))
        {
            return null;
        }

        List<Section> sections = [];
        foreach (var (builder, answers) in parts.OrderByDescending(part => Severity(part.Answers)))
        {
            if (builder is null || !withCharts)
            {
                sections.Add(answers);
                continue;
            }

            var charted = builder.WithLeadCharts(answers);
            sections.Add(sections.Count < MostInFull ? builder.WithEvidence(charted) : charted);
        }

        var chart = withCharts ? OverlayChart.Summary(sections, monitor) : null;
        return new(title, sections, sections.Count == 1 ? null : new Overview(sections, request!, chart));
    }

    // A target that is missed, then one with no answer, then one in doubt. Within each, the most failures to come.
    private static (int, double, double, int, int) Severity(Section section) =>
        (
            Array.IndexOf([Tone.Good, Tone.Doubtful, Tone.Unknown, Tone.Bad], section.Verdict?.Tone ?? Tone.Good),
            section.FailuresAhead?.Failures.Median ?? -1,
            section.FailuresAhead?.Failures.Expected ?? -1,
            section.Data.Tickets?.OpenCount ?? 0,
            section.Data.FailureCount
        );
}
