using System.Management.Automation;
using Srgm.Core;
using Srgm.Core.Reporting;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsData.Export, "SrgmReport", SupportsShouldProcess = true, DefaultParameterSetName = NoTarget)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSrgmReportCommand : ExportCmdlet
{
    private const string NoTarget = "NoTarget",
        ByFailures = "Failures",
        ByReliability = "Reliability";

    [Parameter(ParameterSetName = NoTarget)]
    [Parameter(ParameterSetName = ByFailures, Mandatory = true)]
    [Parameter(ParameterSetName = ByReliability)]
    [ValidateNotNull]
    public TimeValue? Horizon { get; set; }

    [Parameter(ParameterSetName = ByFailures, Mandatory = true)]
    [ValidateRange(0, int.MaxValue)]
    public int MaxFailures { get; set; }

    [Parameter(ParameterSetName = ByReliability, Mandatory = true)]
    [ValidateProbability]
    public double Reliability { get; set; }

    [Parameter(ParameterSetName = ByReliability, Mandatory = true)]
    public TimeValue? MissionTime { get; set; }

    [Parameter]
    [ValidateProbability]
    public double Confidence { get; set; } = DefaultConfidence;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string Title { get; set; } = "Reliability report";

    private protected override string[] Extensions => [".html", ".htm", ".md"];

    private protected override string? Compose(IReadOnlyList<Subject> subjects, string fileName)
    {
        bool markdown = fileName.EndsWith(".md", StringComparison.OrdinalIgnoreCase);
        List<Section> sections = [];
        int refused = 0;
        foreach (var subject in subjects)
        {
            try
            {
                sections.Add(new SectionWriter(subject, RequestFor(subject), Monitor).Write(inFull: !markdown));
            }
            catch (SrgmException refusal)
            {
                WriteRefusal(refusal, subject.Data.Name);
                sections.Add(SectionWriter.Refused(subject.Data, ParameterSetName != NoTarget, refusal));
                refused++;
            }
        }

        var report = new Report(Title, Confidence, sections);
        return refused == sections.Count ? null
            : markdown ? MarkdownPage.Write(report)
            : HtmlPage.Write(report, Monitor);
    }

    private ReportRequest RequestFor(Subject subject) =>
        new(
            Length(Horizon, subject, nameof(Horizon)),
            ParameterSetName == ByFailures ? MaxFailures : null,
            Length(MissionTime, subject, nameof(MissionTime)) is { } mission ? (Reliability, mission) : null,
            Confidence,
            Seed
        );
}
