using System.Management.Automation;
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
        "DetectionRate"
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

    private protected override string[] Extensions => [".svg"];

    private protected override string? Compose(IReadOnlyList<Subject> subjects, string fileName)
    {
        var kind = (ChartKind)Enum.Parse(typeof(ChartKind), Kind, ignoreCase: true);
        double confidence =
            kind == ChartKind.Laplace && !MyInvocation.BoundParameters.ContainsKey(nameof(Confidence))
                ? LaplaceTrend.DefaultConfidence
                : Confidence;
        if (
            Horizon is not null
            && kind is ChartKind.Reliability or ChartKind.Error or ChartKind.Laplace or ChartKind.BoxPlot or ChartKind.UPlot
        )
        {
            WriteWarning(
                $"-Horizon has no effect on -Kind {kind}.{(kind == ChartKind.Reliability ? " Pass -MissionTime." : "")}"
            );
        }

        if (MissionTime is not null && kind != ChartKind.Reliability)
        {
            WriteWarning("-MissionTime has an effect only on -Kind Reliability.");
        }

        List<(Chart Chart, string DataName)> charts = [];
        foreach (var subject in subjects)
        {
            Attempt(subject.Data.Name, () =>
            {
                var request = new ChartRequest(
                    kind,
                    Length(Horizon, subject, nameof(Horizon)),
                    Length(MissionTime, subject, nameof(MissionTime)),
                    confidence,
                    Seed
                );
                charts.Add((request.Draw(subject, Monitor, WriteWarning), subject.Data.Name));
            });
        }

        return charts.Count == 0 ? null : ChartSheet.Standalone(charts, Width, Monitor);
    }
}
