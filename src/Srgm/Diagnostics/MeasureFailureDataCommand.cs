using System.Management.Automation;
using Srgm.Hosting;

namespace Srgm.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "FailureData")]
[OutputType(typeof(FailureStatistics))]
public sealed class MeasureFailureDataCommand : SrgmCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, HelpMessage = Prompt.Data)]
    [AcceptsInput(InputKinds.Data)]
    public FailureData[] InputObject { get; set; } = [];

    protected override void ProcessRecord()
    {
        foreach (var data in InputObject)
        {
            Attempt(data, () => WriteObject(new FailureStatistics(data.History)));
        }
    }
}
