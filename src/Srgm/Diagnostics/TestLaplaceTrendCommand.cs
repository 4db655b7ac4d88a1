using System.Management.Automation;
using Srgm.Core.Diagnostics;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsDiagnostic.Test, "LaplaceTrend")]
[OutputType(typeof(LaplaceTrendResult))]
public sealed class TestLaplaceTrendCommand : SrgmCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, HelpMessage = Prompt.Data)]
    [AcceptsInput(InputKinds.Data)]
    public FailureData[] InputObject { get; set; } = [];

    [Parameter]
    public SwitchParameter Running { get; set; }

    [Parameter]
    [ValidateProbability]
    public double Confidence { get; set; } = LaplaceTrend.DefaultConfidence;

    protected override void ProcessRecord()
    {
        foreach (var data in InputObject)
        {
            Attempt(data, () =>
            {
                foreach (var point in Running ? LaplaceTrend.Running(data.History) : [LaplaceTrend.Of(data.History)])
                {
                    Monitor.Check(data.EndTime > 0 ? point.Time / data.EndTime : null);
                    WriteObject(new LaplaceTrendResult(data.History, point, Confidence));
                }
            });
        }
    }
}
