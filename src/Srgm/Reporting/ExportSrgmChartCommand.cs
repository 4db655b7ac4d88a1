using System.Management.Automation;
using Srgm.Core;
using Srgm.Core.Data;
using Srgm.Core.Diagnostics;
using Srgm.Core.Reporting;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsData.Export, "SrgmChart", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSrgmChartCommand : ExportCmdlet
{
    [Parameter(Position = 1)]
    [ValidateSet(
        "MeanValue",
        "Intensity",
        "Reliability",
        "Error",
        "Laplace",
        "BoxPlot",
        "Forecast",
        "UPlot",
        "Density",
        "Distribution",
        "DetectionRate",
        "Backlog"
    )]
    public string Kind { get; set; } = "MeanValue";

    [Parameter]
    [ValidateNotNull]
    public TimeValue? Horizon { get; set; }

    [Parameter]
    [ValidateNotNull]
    public TimeValue? MissionTime { get; set; }

    [Parameter]
    [ValidateProbability]
    public double Confidence { get; set; } = DefaultConfidence;

    [Parameter]
    [ValidateRange(320, 4000)]
    public int Width { get; set; } = 760;

    [Parameter]
    public SwitchParameter Overlay { get; set; }

    private protected override string[] Extensions => [".svg"];

    private protected override string? Compose(IReadOnlyList<DataWithFits> subjects, string fileName)
    {
        var kind = (ChartKind)Enum.Parse(typeof(ChartKind), Kind, ignoreCase: true);
        WarnOfIgnoredParameters(kind);
        if (Overlay && kind == ChartKind.BoxPlot)
        {
            throw new SrgmException(
                "CannotOverlay",
                ErrorKind.InvalidArgument,
                "Box plots would hide each other in one panel. Leave out -Overlay, or choose another -Kind."
            );
        }

        List<(FailureHistory Data, Chart Chart)> charts = [];
        foreach (var subject in subjects)
        {
            Attempt(subject.Data.Name, () => charts.Add((subject.Data, Draw(kind, subject))));
        }

        if (charts.Count == 0)
        {
            return null;
        }

        var panels = Overlay
            ? [(OverlayChart.Of(charts), Wording.Count(charts.Count, "data set"))]
            : charts.ConvertAll(panel => (panel.Chart, panel.Data.Name));
        return ChartSheet.Standalone(panels, Width, Monitor);
    }

    private Chart Draw(ChartKind kind, DataWithFits subject)
    {
        bool trendDefault = kind == ChartKind.Laplace && !MyInvocation.BoundParameters.ContainsKey(nameof(Confidence));
        double confidence = trendDefault ? LaplaceTrend.DefaultConfidence : Confidence;
        var request = new ChartRequest(kind, HorizonOf(Horizon, subject), MissionOf(MissionTime, subject), confidence, Seed)
        {
            Effort = PlannedEffort,
        };
        return Overlay ? request.DrawLayer(subject, Monitor, WriteWarning) : request.Draw(subject, Monitor, WriteWarning);
    }

    private void WarnOfIgnoredParameters(ChartKind kind)
    {
        bool endsWithData = kind is ChartKind.Error or ChartKind.Laplace or ChartKind.BoxPlot or ChartKind.UPlot;
        if (Horizon is not null && (endsWithData || kind == ChartKind.Reliability))
        {
            WriteWarning($"-Horizon has no effect on -Kind {kind}.{(endsWithData ? "" : " Pass -MissionTime.")}");
        }

        if (MissionTime is not null && kind != ChartKind.Reliability)
        {
            WriteWarning("-MissionTime has an effect only on -Kind Reliability.");
        }

        if (Effort is not null && kind is not (ChartKind.Forecast or ChartKind.Backlog) && (Horizon ?? MissionTime) is null)
        {
            WriteWarning("-Effort is spent within -Horizon, or -MissionTime on -Kind Reliability. Pass that too.");
        }
    }
}
