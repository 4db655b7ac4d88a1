using System.Management.Automation;
using Srgm.Core.Forecasting;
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
    [Parameter(ParameterSetName = ByFailures, Mandatory = true, HelpMessage = Prompt.Horizon)]
    [Parameter(ParameterSetName = ByReliability)]
    [ValidateNotNull]
    public TimeValue? Horizon { get; set; }

    [Parameter(ParameterSetName = ByFailures, Mandatory = true, HelpMessage = Prompt.MaxFailures)]
    [ValidateRange(0, int.MaxValue)]
    public int MaxFailures { get; set; }

    [Parameter(ParameterSetName = ByReliability, Mandatory = true, HelpMessage = Prompt.Reliability)]
    [ValidateProbability]
    public double Reliability { get; set; }

    [Parameter(ParameterSetName = ByReliability, Mandatory = true, HelpMessage = Prompt.MissionTime)]
    public TimeValue? MissionTime { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ValidateRange(0, int.MaxValue)]
    public int? MaxOpen { get; set; }

    [Parameter]
    [ValidateProbability]
    public double Confidence { get; set; } = DefaultConfidence;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string Title { get; set; } = "Reliability report";

    private protected override string[] Extensions => [".html", ".htm", ".md"];

    private bool HasTarget => ParameterSetName != NoTarget || MaxOpen is not null;

    private protected override string? Compose(IReadOnlyList<DataWithFits> subjects, string fileName)
    {
        bool markdown = fileName.EndsWith(".md", StringComparison.OrdinalIgnoreCase);
        var builder = new ReportBuilder(
            RequestFor,
            HasTarget,
            (refusal, subject) => WriteRefusal(refusal, subject.Data.Name),
            Monitor
        );
        return builder.Build(Title, subjects, withCharts: !markdown) is not { } report ? null
            : markdown ? MarkdownPage.Write(report)
            : HtmlPage.Write(report, Monitor);
    }

    private ReportRequest RequestFor(DataWithFits subject)
    {
        double? horizon = HorizonOf(Horizon, subject);
        var target = new ReleaseTarget(Confidence)
        {
            Failures = ParameterSetName == ByFailures ? (horizon!.Value, MaxFailures) : null,
            Mission = MissionOf(MissionTime, subject) is { } mission ? (Reliability, mission) : null,
            MaxOpen = MaxOpen,
        };
        return new(horizon, HasTarget ? target : null, Confidence, Seed, DateTime.UtcNow) { Effort = PlannedEffort };
    }
}
